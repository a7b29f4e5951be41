// Live values within the lines, and the debugger's margin.

const spareLines = 8;

export class Online {
    #editor;
    #studio;
    #files;
    #margin;
    #hint;
    #isDebugging;
    #hasValues;
    #canBreak = false;
    #lines = '';

    // By place and name: the value, its decoration, and the width that it has needed so far.
    #shown = new Map();
    #count = 0;

    constructor(editor, studio, files) {
        [this.#editor, this.#studio, this.#files] = [editor, studio, files];
        this.#margin = editor.createDecorationsCollection();
        this.#hint = editor.createDecorationsCollection();
        this.#isDebugging = editor.createContextKey('isDebugging', false);
        this.#hasValues = editor.createContextKey('hasValues', false);
        editor.onDidScrollChange(() => this.tellLines(false));
        editor.onDidLayoutChange(() => this.tellLines(false));
        editor.onDidChangeHiddenAreas(() => this.tellLines(false));
        editor.onMouseDown(event => event.event.leftButton && this.#click(event.target));
        editor.onMouseMove(({ target }) => this.#point(target));
        editor.onMouseLeave(() => this.#hint.clear());

        // From the first keystroke on, this is not the text that the PLC runs.
        editor.onDidChangeModelContent(() => this.showValues([]));

        const { F5, F7, F9, F10, F11 } = monaco.KeyCode;
        const actions = [
            ['write', 'Write or Force the Value…', F7, 'hasValues'],
            ['watch', 'Add to the Watch Table', monaco.KeyMod.Shift | F7, 'hasValues'],
            ['breakpoint', 'Toggle Breakpoint', F9],
            ['continue', 'Continue', F5, 'isDebugging'],
            ['over', 'Step Over', F10, 'isDebugging'],
            ['into', 'Step Into', F11, 'isDebugging'],
        ];
        actions.forEach(([id, label, key, precondition], contextMenuOrder) => editor.addAction({
            id, label, precondition, contextMenuOrder, contextMenuGroupId: 'plc', keybindings: [key],
            run: () => this.#command(id, editor.getPosition().lineNumber, this.#nameAtCursor()),
        }));
    }

    clear() {
        this.showValues([]);
        this.#margin.clear();
        this.#hint.clear();
    }

    tellLines(isForced = true) {
        const [ranges, file] = [this.#editor.getVisibleRanges(), this.#files.of(this.#editor.getModel())];
        if (file && ranges.length > 0) {
            // In steps, so that a line of scrolling costs no message.
            const first = (Math.floor(ranges[0].startLineNumber / spareLines) - 1) * spareLines;
            const last = (Math.ceil(ranges.at(-1).endLineNumber / spareLines) + 1) * spareLines;
            if (isForced || this.#lines !== `${first} ${last}`) {
                this.#lines = `${first} ${last}`;
                this.#studio.invokeMethodAsync('Scroll', file.id, first, last);
            }
        }
    }

    // Only those that have changed are drawn anew, and none shrinks, so that the code after it stands still.
    showValues(values) {
        const [model, before] = [this.#editor.getModel(), this.#shown];
        const [stale, fresh] = [[], []];
        this.#shown = new Map();
        for (const [position, value] of values.entries()) {
            const key = `${value.offset} ${value.offset === values[position - 1]?.offset ? value.name : ''}`;
            const old = before.get(key);
            const isSame = old && ['name', 'text', 'isOn', 'isForced'].every(field => old[field] === value[field]);
            const width = Math.max(old?.width ?? 0, value.text.replace(/TRUE$/, 'FALSE').length);
            const entry = isSame ? old : { ...value, width, number: old?.number ?? ++this.#count };
            this.#shown.set(key, entry);
            isSame ? before.delete(key) : fresh.push(entry);
        }

        // Several at one place are drawn in the order of their making.
        for (const entry of this.#shown.values()) {
            if (entry.id && fresh.some(other => other.offset === entry.offset)) {
                stale.push(entry.id);
                fresh.push(entry);
            }
        }

        fresh.sort((a, b) => a.number - b.number);
        stale.push(...[...before.values()].map(entry => entry.id));
        if (model && stale.length + fresh.length > 0) {
            model.deltaDecorations(stale, fresh.map(entry => decorationOf(model, entry))).forEach((id, i) => (fresh[i].id = id));
        }

        this.#hasValues.set(values.length > 0);
    }

    showMargin({ canBreak, isOn, breakpoints, paused, callers }) {
        this.#canBreak = canBreak;
        this.#isDebugging.set(isOn);
        this.#margin.set([
            ...breakpoints.map(line => wholeLine(line, { glyphMarginClassName: 'text-breakpoint' })),
            ...callers.map(line => wholeLine(line, { className: 'text-caller' })),
            ...paused.map(line => wholeLine(line, { className: 'text-paused', glyphMarginClassName: 'text-arrow' })),
        ]);
    }

    #command(command, line, name = null) {
        this.#studio.invokeMethodAsync('Command', this.#files.of(this.#editor.getModel()).id, command, line, name);
    }

    #nameAtCursor() {
        const [model, position] = [this.#editor.getModel(), this.#editor.getPosition()];
        const onLine = [...this.#shown.values()].filter(value => model.getPositionAt(value.offset).lineNumber === position.lineNumber);
        return (onLine.sort((a, b) => a.offset - b.offset).find(value => value.offset >= model.getOffsetAt(position)) ?? onLine.at(-1))?.name;
    }

    #click({ type, element, position }) {
        const value = [...this.#shown.values()].find(({ number }) => element?.classList.contains(`text-value-${number}`));
        if (value) {
            this.#command('write', 0, value.name);
        } else if (type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN) {
            this.#command('breakpoint', position.lineNumber);
        }
    }

    #point({ type, position }) {
        const line = this.#canBreak && type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN ? position.lineNumber : undefined;
        if (line !== this.#hint.getRange(0)?.startLineNumber) {
            this.#hint.set(line ? [wholeLine(line, { glyphMarginClassName: 'text-hint' })] : []);
        }
    }
}

const wholeLine = (line, options) => ({ range: new monaco.Range(line, 1, line, 1), options: { isWholeLine: true, ...options } });

const decorationOf = (model, { offset, text, width, number, isOn, isForced }) => ({
    range: monaco.Range.fromPositions(model.getPositionAt(offset)),
    options: {
        showIfCollapsed: true,
        after: {
            content: text.padEnd(width).replaceAll(' ', '\u00a0'),
            inlineClassName: `text-value text-value-${number}${isOn ? ' on' : ''}${isForced ? ' forced' : ''}`,
            inlineClassNameAffectsLetterSpacing: true,
            cursorStops: monaco.editor.InjectedTextCursorStops.Left,
        },
    },
});

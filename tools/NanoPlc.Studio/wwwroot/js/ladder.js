// The ladder editor's keys, clicks and scrolling. The entry box has the focus even while it is closed, and opens and
// closes here, so nothing that is typed waits for the studio or is lost on the way.

const moves = /^(Arrow(Left|Right|Up|Down)|Page(Up|Down)|(Ctrl\+)?(Home|End))$/;
const synonyms = { 'Ctrl+Shift+Z': 'Ctrl+Y', 'Ctrl+G': 'Ctrl+F', 'F2': 'Enter', 'Backspace': 'Delete' };
const prompts = {
    Find: 'An operand, any text, or the number of a rung',
    Comment: 'Rung comment; Shift+Enter starts another line',
    Remark: 'Remark on this cell',
};

function nameOf(event, withShift = true) {
    const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    const shift = withShift && event.shiftKey && key !== '/';
    return `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;
}

export function attach(root, editor) {
    if (!root?.isConnected) {
        return;
    }

    // A call that is under way when the view closes has nobody to answer it.
    const call = (...request) => editor.invokeMethodAsync(...request).catch(failure => {
        if (root.isConnected) {
            throw failure;
        }
    });
    const sheet = root.querySelector('.rungs');
    const entry = new Entry(root, sheet, call);
    follow(sheet, entry, call, Number(root.dataset.top));
    listen(root, sheet, entry, call);
    root.dataset.ready = '';
    entry.focus();
}

class Entry {
    // Counts what happens to the box, so that a late answer can tell that it is no longer wanted.
    #turn = 0;
    #turnAwaitingText;

    constructor(root, sheet, call) {
        Object.assign(this, { root, sheet, call, box: root.querySelector('.typing'), field: root.querySelector('textarea') });
        this.field.addEventListener('input', () => (this.kind ? this.#changed() : this.open('Type', this.field.value)));
        this.box.addEventListener('mousedown', event => {
            const offer = event.target.closest('[data-line]');
            if (event.target !== this.field) {
                event.preventDefault();
            }

            if (offer) {
                this.#take(offer);
            }
        });
        this.box.querySelector('[data-answer="yes"]').addEventListener('click', () => this.#submit());
        this.box.querySelector('[data-answer="no"]').addEventListener('click', () => this.#cancel());

        // It stays open while another window, or the scroll bar, has the focus.
        this.field.addEventListener('focusout', event => document.activeElement === this.field || event.relatedTarget === sheet || this.leave());
    }

    get kind() {
        return this.box.dataset.open;
    }

    focus() {
        this.field.focus({ preventScroll: true });
    }

    async open(kind, text) {
        if ('fixed' in this.root.dataset && kind !== 'Find') {
            this.field.value = '';
            return;
        }

        this.#show(kind, text ?? '');
        if (text !== undefined) {
            this.#changed();
            return;
        }

        // What is there comes selected, so keys that were faster than the answer have the same effect.
        const turn = (this.#turnAwaitingText = this.#turn);
        const [meant, present] = (await this.call('Begin', kind)) ?? [];
        if (turn === this.#turn && meant) {
            this.#show(meant, present);
            this.field.select();
            (present === '' || present.endsWith('?')) && this.call('Suggest', meant, present);
        }
    }

    close() {
        this.#turn++;
        delete this.box.dataset.open;
        this.field.value = '';
    }

    // A comment may have been much work, and is harmless. A line that was not entered must not go in.
    leave() {
        this.kind === 'Comment' || this.kind === 'Remark' ? this.#submit() : this.kind && this.#cancel();
        this.close();
    }

    press(event) {
        const offers = this.#offers();
        const chosen = offers.find(offer => offer.ariaSelected === 'true');
        const key = nameOf(event);
        if (key === 'Escape') {
            this.#cancel();
        } else if (key === 'Enter' && chosen) {
            this.#take(chosen);
        } else if (event.key === 'Enter' && !(event.shiftKey && this.kind === 'Comment')) {
            this.#submit();
        } else if (key === 'Tab') {
            offers.length > 0 && this.#take(chosen ?? offers[0]);
        } else if ((key === 'ArrowDown' || key === 'ArrowUp') && offers.length > 0) {
            const at = offers.indexOf(chosen);
            const next = offers.at(key === 'ArrowDown' ? (at + 1) % offers.length : Math.max(at, 0) - 1);
            offers.forEach(offer => (offer.ariaSelected = `${offer === next}`));
            next.scrollIntoView({ block: 'nearest' });
        } else if (!/F[3-9]$/.test(key)) {
            return;
        }

        event.preventDefault();
    }

    #show(kind, text) {
        this.#turn++;
        this.box.dataset.open = kind;
        this.field.placeholder = prompts[kind] ?? '';
        if (this.field.value !== text) {
            this.field.value = text;
        }

        this.focus();
        this.field.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }

    #cancel() {
        this.close();
        this.call('Suggest', '', '');
    }

    #changed() {
        this.#turn++;
        this.#offers().forEach(offer => (offer.ariaSelected = 'false'));
        this.call('Suggest', this.kind, this.field.value);
    }

    // Those for an earlier text would undo what has been typed since.
    #offers() {
        const hints = this.box.querySelector('.hints');
        return hints.dataset.for === this.field.value ? [...hints.querySelectorAll('[data-line]')] : [];
    }

    #take(offer) {
        this.field.value = offer.dataset.line;
        this.#changed();
    }

    async #submit() {
        // A box that is empty only because its text is still on the way must not erase that.
        const [kind, text, isUnfilled] = [this.kind, this.field.value, this.#turn === this.#turnAwaitingText];
        this.close();
        const turn = this.#turn;
        const refusal = !isUnfilled && await this.call('Enter', kind, text);
        if (refusal && turn === this.#turn) {
            this.#show(kind, text);
        } else if (refusal) {
            this.call('Report', text, refusal);
        }
    }
}

// Tells the studio which part of the page is in view, and brings the cursor into it.
function follow(sheet, entry, call, scrollTop) {
    const paper = sheet.firstElementChild;
    let told = {};
    let isTelling = false;
    async function tell() {
        const now = { top: Math.round(sheet.scrollTop), width: sheet.clientWidth, height: sheet.clientHeight };
        if (!isTelling && sheet.isConnected && (now.top !== told.top || now.width !== told.width || now.height !== told.height)) {
            [told, isTelling] = [now, true];
            await call('Scrolled', now.top, now.width, now.height);
            isTelling = false;
            tellIfFar();
        }
    }

    const tellIfFar = () => (Math.abs(sheet.scrollTop - told.top) > 100 || sheet.clientWidth !== told.width || sheet.clientHeight !== told.height) && tell();
    function reveal() {
        const [, top, bottom, left, right] = paper.dataset.reveal.split(' ').map(Number);
        const isFar = bottom < sheet.scrollTop - sheet.clientHeight || top > sheet.scrollTop + 2 * sheet.clientHeight;
        sheet.scrollTop = isFar ? (top + bottom - sheet.clientHeight) / 2 : Math.min(Math.max(sheet.scrollTop, bottom + 4 - sheet.clientHeight), top - 4);
        sheet.scrollLeft = Math.min(Math.max(sheet.scrollLeft, right + 20 - sheet.clientWidth), left - 60);

        // A click on a problem leads here too.
        if (!entry.root.contains(document.activeElement)) {
            entry.focus();
        }
    }

    sheet.scrollTop = scrollTop;
    paper.dataset.reveal && reveal();
    sheet.addEventListener('scroll', tellIfFar, { passive: true });
    sheet.addEventListener('scrollend', tell);
    new ResizeObserver(tell).observe(sheet);
    new MutationObserver(reveal).observe(paper, { attributeFilter: ['data-reveal'] });
}

// The unit, rung, cell and pin under the pointer. A wire counts as the cell that it comes from.
function placeOf({ target, clientX, clientY }) {
    const rung = target.closest('.rung');
    if (rung && !target.closest('[data-cell]') && clientX > rung.querySelector('.rail').getBoundingClientRect().right) {
        const row = [...rung.querySelectorAll('.cell > .ground')]
            .map(ground => ({ ground, area: ground.getBoundingClientRect() }))
            .filter(({ area }) => area.top <= clientY && clientY < area.bottom)
            .sort((one, other) => one.area.left - other.area.left);
        target = (row.findLast(({ area }) => area.left <= clientX) ?? row[0])?.ground ?? target;
    }

    const place = ['unit', 'rung', 'cell', 'pin'].map(name => Number(target.closest(`[data-${name}]`)?.dataset[name] ?? -1));
    return place[0] >= 0 && place;
}

function listen(root, sheet, entry, call) {
    const menu = root.querySelector('.menu');
    async function run({ dataset }, pasted = null) {
        entry.leave();
        if (dataset.entry) {
            return entry.open(dataset.entry, dataset.prefix);
        }

        entry.focus();
        const copied = await call('Run', dataset.command, pasted);

        // Without the right to the system's clipboard, the menu still pastes the studio's own.
        copied && navigator.clipboard?.writeText(copied).catch(() => {});
    }

    let dragged;
    function point(event) {
        const place = placeOf(event);
        dragged = event.button === 0 && place && { place, x: event.clientX, y: event.clientY };
        place && call('Point', ...place, event.shiftKey);
    }

    sheet.addEventListener('mousemove', event => {
        dragged = event.buttons === 1 && dragged;
        const place = dragged && Math.hypot(event.clientX - dragged.x, event.clientY - dragged.y) > 8 && placeOf(event);
        if (place && `${place.slice(0, 3)}` !== `${dragged.place.slice(0, 3)}`) {
            dragged.place = place;
            call('Point', ...place.slice(0, 3), -1, true);
        }
    });

    const commandOf = key => root.querySelector(`[data-press="${CSS.escape(synonyms[key] ?? key)}"]`);
    entry.field.addEventListener('keydown', event => {
        if (event.isComposing || entry.kind) {
            return event.isComposing || entry.press(event);
        }

        const [move, key] = [nameOf(event, false), nameOf(event)];
        if (moves.test(move)) {
            entry.close();
            call('Move', move, event.shiftKey);
        } else if (commandOf(key) && key !== 'Ctrl+V') {
            run(commandOf(key));
        } else if (event.key !== ' ' && event.key !== 'Enter') {
            return;
        }

        event.preventDefault();
    });
    entry.field.addEventListener('paste', event => {
        if (!entry.kind) {
            event.preventDefault();
            run(commandOf('Ctrl+V'), event.clipboardData.getData('text/plain'));
        }
    });

    const isOnPaper = ({ target }) => !target.closest('.typing, select');
    sheet.addEventListener('focus', () => entry.focus());
    sheet.addEventListener('mousedown', event => {
        if (isOnPaper(event) && event.target !== sheet) {
            event.preventDefault();
            entry.leave();
            entry.focus();

            // A right click within a selection is about all of it.
            const isWithin = area => event.clientY >= area.top && event.clientY < area.bottom && event.clientX >= area.left && event.clientX < area.right;
            const keeps = event.button === 2 && [...sheet.querySelectorAll('.selected')].some(area => isWithin(area.getBoundingClientRect()));
            keeps || event.detail > 1 || point(event);
        }
    });
    sheet.addEventListener('dblclick', event => isOnPaper(event) && event.target.closest('[data-unit]') && !event.target.closest('[data-name]') && entry.open('Edit'));
    sheet.addEventListener('contextmenu', event => {
        if (!entry.kind) {
            event.preventDefault();
            const at = event.target === entry.field ? root.querySelector('.cursor')?.getBoundingClientRect() : null;
            const show = () => {
                menu.showPopover();
                menu.style.left = `${Math.min(at?.left ?? event.clientX, innerWidth - menu.offsetWidth - 4)}px`;
                menu.style.top = `${Math.min(at?.bottom ?? event.clientY, innerHeight - menu.offsetHeight - 4)}px`;
                menu.querySelector('button:enabled').focus();
            };

            // Where the menu comes with the press, the release would close it again.
            event.buttons ? addEventListener('pointerup', () => setTimeout(show), { once: true }) : show();
        }
    });
    menu.addEventListener('keydown', event => {
        const items = [...menu.querySelectorAll('button:enabled')];
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        step && items.at((items.indexOf(document.activeElement) + step) % items.length).focus();
    });
    root.addEventListener('click', ({ target }) => {
        const [button, value] = [target.closest('[data-command]'), target.closest('[data-name]')];
        if (button) {
            menu.hidePopover();
            run(button);
        } else if (value) {
            call('EditValue', value.dataset.name);
        }
    });
}

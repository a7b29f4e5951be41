// Loads Monaco from the studio's own folder, and dresses it in the studio's colours.

const variable = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

const tokenColours = {
    '': 'text', keyword: 'keyword', comment: 'comment', number: 'number', string: 'number', type: 'type', element: 'accent',
    delimiter: 'wire', tag: 'keyword', metatag: 'muted', 'attribute.name': 'type', 'attribute.value': 'number', annotation: 'muted',
};

const partColours = {
    paper: ['editor.background', 'editorGutter.background', 'input.background', 'peekViewEditor.background', 'peekViewEditorGutter.background'],
    panel: ['editor.lineHighlightBackground', 'editor.rangeHighlightBackground', 'peekViewResult.background', 'peekViewTitle.background', 'editorHoverWidget.statusBarBackground'],
    raised: ['editorWidget.background', 'menu.background', 'quickInput.background'],
    hover: ['list.hoverBackground', 'editor.inactiveSelectionBackground', 'editor.wordHighlightBackground', 'editor.selectionHighlightBackground'],
    line: ['editorIndentGuide.background1', 'menu.separatorBackground'],
    'line-strong': ['editorWidget.border', 'input.border', 'menu.border', 'editorIndentGuide.activeBackground1', 'editorBracketMatch.border'],
    text: [
        'foreground', 'editor.foreground', 'editorLineNumber.activeForeground', 'editorCursor.foreground', 'editorWidget.foreground', 'menu.foreground',
        'list.activeSelectionForeground', 'list.activeSelectionIconForeground', 'menu.selectionForeground',
    ],
    muted: ['editorLineNumber.foreground', 'descriptionForeground'],
    'warning-soft': ['editor.findMatchHighlightBackground', 'peekViewEditor.matchHighlightBackground', 'peekViewResult.matchHighlightBackground'],
    accent: ['focusBorder', 'editor.findMatchBorder', 'list.highlightForeground', 'list.focusHighlightForeground', 'peekView.border', 'textLink.foreground'],
    'accent-soft': ['editor.selectionBackground', 'editor.findMatchBackground', 'list.activeSelectionBackground', 'menu.selectionBackground', 'editorBracketMatch.background'],
    error: ['editorError.foreground'],
    warning: ['editorWarning.foreground'],
};

function applyTheme() {
    monaco.editor.defineTheme('studio', {
        base: document.documentElement.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
        inherit: false,
        rules: Object.entries(tokenColours).map(([token, colour]) => ({ token, foreground: variable(colour) })),
        colors: Object.fromEntries(Object.entries(partColours).flatMap(([colour, parts]) => parts.map(part => [part, variable(colour)]))),
    });
    monaco.editor.setTheme('studio');
}

const loaded = element => new Promise((resolve, reject) => {
    element.addEventListener('load', resolve);
    element.addEventListener('error', () => reject(new Error(`${element.src ?? element.href} is missing`)));
    document.head.append(element);
});

export async function loadMonaco() {
    const folder = new URL('monaco/vs', document.baseURI).href;
    await Promise.all([
        loaded(Object.assign(document.createElement('script'), { src: `${folder}/loader.js` })),
        loaded(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `${folder}/editor/editor.main.css` })),
    ]);
    require.config({ paths: { vs: folder } });
    await new Promise((resolve, reject) => require(['vs/editor/editor.main'], resolve, reject));
    applyTheme();
    addEventListener('themechange', applyTheme);

    // Monaco ends its own delayed work this way whenever it changes files, and does not catch it.
    addEventListener('unhandledrejection', event => event.reason?.name === 'Canceled' && event.preventDefault());
}

export const options = () => ({
    model: null,
    automaticLayout: true,
    fontFamily: variable('mono'),
    fontSize: 13,
    lineHeight: 20,
    padding: { top: 6, bottom: 6 },
    glyphMargin: true,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
    overviewRulerBorder: false,
    fixedOverflowWidgets: true,
    useShadowDOM: false,
    wordBasedSuggestions: 'off',

    // While a word is typed nothing is chosen, so Enter after "OUT M1" does not make it "OUT Motor1".
    acceptSuggestionOnEnter: 'smart',
    suggest: { selectionMode: 'whenTriggerCharacter', matchOnWordStartOnly: true, filterGraceful: false, snippetsPreventQuickSuggestions: false },

    // A user's text stays text: it holds no link, no colour and nothing for the editor to mend.
    links: false,
    colorDecorators: false,
    unusualLineTerminators: 'off',
    unicodeHighlight: { ambiguousCharacters: false },
});

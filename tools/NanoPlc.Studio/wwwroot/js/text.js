// The text editor. A page has one, which moves from view to view; each file keeps its own text, undo history and cursor.
import { Files } from './text/files.js';
import { addLanguages } from './text/grammars.js';
import { loadMonaco, options } from './text/monaco.js';
import { Online } from './text/online.js';
import { addProviders } from './text/providers.js';

let starting, editor, files, online;
const frame = document.createElement('div');

async function start(studio, vocabulary) {
    await loadMonaco();
    files = new Files(studio);
    addLanguages(vocabulary);
    addProviders(studio, files);
    editor = monaco.editor.create(frame, options());
    editor.addCommand(
        monaco.KeyCode.Tab,
        () => ['selectFirstSuggestion', 'acceptSelectedSuggestion'].forEach(run),
        'suggestWidgetVisible && !suggestWidgetHasFocusedSuggestion && !inSnippetMode');
    online = new Online(editor, studio, files);
}

export async function attach(host, studio, vocabulary, name) {
    await (starting ??= start(studio, vocabulary));
    const file = await files.open(name);
    if (!file || !host?.isConnected) {
        return 0;
    }

    const before = files.of(editor.getModel());
    if (before) {
        before.view = editor.saveViewState();
    }

    online.clear();
    host.append(frame);
    editor.setModel(file.model);
    editor.updateOptions({ ariaLabel: `Text of ${name}` });
    editor.layout();
    editor.restoreViewState(file.view);
    editor.focus();
    online.tellLines();
    return file.id;
}

export const offer = (id, change) => files.byId(id)?.offer(change);

export function mark(id, seen, problems) {
    const file = files.byId(id);
    if (file?.sent === seen) {
        const { Error, Warning } = monaco.MarkerSeverity;
        const markers = problems.map(({ range, isError, code, message }) => ({ ...range, code, message, severity: isError ? Error : Warning }));
        monaco.editor.setModelMarkers(file.model, 'compiler', markers);
    }
}

const isShown = id => files.of(editor.getModel())?.id === id;

export const showValues = (id, seen, values) => void (isShown(id) && online.showValues(files.byId(id).sent === seen ? values : []));

export const showMargin = (id, margin) => void (isShown(id) && online.showMargin(margin));

export function reveal(id, lineNumber, column) {
    if (isShown(id)) {
        editor.setPosition({ lineNumber, column });
        editor.revealPositionInCenterIfOutsideViewport({ lineNumber, column }, monaco.editor.ScrollType.Immediate);
        editor.focus();
    }
}

export function run(action) {
    editor?.focus();
    editor?.trigger('toolbar', action);
}

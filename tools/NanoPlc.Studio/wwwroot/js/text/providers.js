// Puts Monaco's questions to the language service.
import { projectLanguages } from './grammars.js';

const mostPreviews = 100;

// Monaco's name for each of our kinds, among suggestions and in the outline.
const kinds = {
    Constant: 'Constant', Input: 'Property', Output: 'Property', InOut: 'Property', Member: 'Field', Value: 'EnumMember',
    Type: 'TypeParameter', Enumeration: 'Enum', Structure: 'Struct', Function: 'Function', Block: 'Class', Program: 'Module',
    Test: 'Event', Step: 'Field', Action: 'Method', Instruction: 'Function', Keyword: 'Keyword', Snippet: 'Snippet',
};
const kindOf = kind => kinds[kind] ?? 'Variable';

// A hover is Markdown, and holds the user's comments. With every mark escaped, they stay text.
const prose = text => ({ value: text.replace(/[!-/:-@[-`{-~]/g, mark => `&#${mark.charCodeAt(0)};`).replace(/\s*\n\s*/g, '  \n') });

function code(lines) {
    const text = lines.join('\n');
    const fence = '`'.repeat((text.match(/`/g)?.length ?? 0) + 3);
    return { value: `${fence}plc-st\n${text}\n${fence}` };
}

export function addProviders(studio, files) {
    const { languages } = monaco;
    const ask = async (question, model, position) => {
        const file = files.of(model);
        return file && studio.invokeMethodAsync(question, file.id, ...(position ? [model.getOffsetAt(position)] : []));
    };

    // Monaco shows a place only in a file that it holds.
    const locate = question => async (model, position) => {
        const places = (await ask(question, model, position)) ?? [];
        const names = [...new Set(places.map(place => place.file))].slice(0, mostPreviews);
        const opened = new Map(await Promise.all(names.map(async name => [name, await files.open(name)])));
        return places.filter(place => opened.get(place.file)).map(({ file, range }) => ({ uri: opened.get(file).model.uri, range }));
    };

    languages.registerCompletionItemProvider(['plc-st', 'plc-il'], {
        triggerCharacters: ['.', '#'],
        async provideCompletionItems(model, position) {
            const lineStart = model.getOffsetAt(position.with(undefined, 1));
            const { start, items, isPartial } = (await ask('Complete', model, position)) ?? { items: [] };
            const range = monaco.Range.fromPositions(position.with(undefined, start - lineStart + 1), position);

            // If the user is already at the next word, Monaco would try these on it, and not ask again.
            const cursor = monaco.editor.getEditors().find(editor => editor.hasTextFocus())?.getPosition() ?? position;
            if (model.getWordUntilPosition(cursor).startColumn > position.column) {
                return { suggestions: [] };
            }

            const suggestions = items.map(({ label, kind, insert, detail, help, rank }, order) => ({
                label: { label, description: detail },
                kind: languages.CompletionItemKind[kindOf(kind)],
                insertText: insert,
                insertTextRules: kind === 'Snippet' ? languages.CompletionItemInsertTextRule.InsertAsSnippet : 0,
                documentation: help,

                // Pins and values keep the order of their declaration.
                sortText: rank === 0 ? `${order}`.padStart(5, '0') : `${rank}`,
                range,
            }));
            return { suggestions, incomplete: isPartial };
        },
    });

    languages.registerSignatureHelpProvider(['plc-st', 'plc-il'], {
        signatureHelpTriggerCharacters: ['(', ','],
        signatureHelpRetriggerCharacters: [')', ' ', ';'],
        async provideSignatureHelp(model, position) {
            const found = await ask('Sign', model, position);
            const parameters = found?.parameters.map(({ start, end, help }) => ({ label: [start, end], documentation: help }));
            const signatures = found && [{ label: found.label, documentation: found.help, parameters }];
            return found && { value: { signatures, activeSignature: 0, activeParameter: found.active < 0 ? parameters.length : found.active }, dispose() {} };
        },
    });

    languages.registerHoverProvider(projectLanguages, {
        async provideHover(model, position) {
            const found = await ask('Explain', model, position);
            return found && { range: found.range, contents: [code([found.heading]), ...found.notes.map(prose), ...(found.parts.length ? [code(found.parts)] : [])] };
        },
    });

    languages.registerDefinitionProvider(projectLanguages, { provideDefinition: locate('Define') });
    languages.registerReferenceProvider(projectLanguages, { provideReferences: locate('Refer') });

    const outline = item => ({ ...item, kind: languages.SymbolKind[kindOf(item.kind)], tags: [], children: item.children.map(outline) });
    languages.registerDocumentSymbolProvider(projectLanguages, { provideDocumentSymbols: async model => (await ask('Outline', model))?.map(outline) });

    monaco.editor.registerEditorOpener({
        openCodeEditor(source, uri, place) {
            const file = files.of(monaco.editor.getModel(uri));
            if (!file || file.model === source.getModel()) {
                return false;
            }

            studio.invokeMethodAsync('GoTo', file.name, place?.startLineNumber ?? place?.lineNumber ?? 1, place?.startColumn ?? place?.column ?? 1);
            return true;
        },
    });
}

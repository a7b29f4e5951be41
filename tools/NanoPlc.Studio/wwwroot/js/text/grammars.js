// Colours and indents. The words of the PLC's languages come from the compiler; C and XML are Monaco's own.

const languages = { st: 'plc-st', il: 'plc-il', c: 'c', xml: 'xml', toml: 'toml', csv: 'csv', tsv: 'csv', eds: 'ini', dcf: 'ini' };

export const languageOf = name => languages[name.split('.').pop().toLowerCase()] ?? 'plaintext';

export const projectLanguages = ['plc-st', 'plc-il', 'c', 'xml', 'toml', 'csv'];

const letters = '\\w\\u00aa-\\uffff';
const either = words => words.map(word => word.replace(/\W/g, '\\$&')).join('|');

function plc({ keywords, openers, types, instructions, areas }, isList) {
    const nested = (open, close) => [[close, 'comment', '@pop'], [open, 'comment', '@push'], [/[^(*/{}]+|./, 'comment']];
    const operators = instructions.toSorted((a, b) => b.length - a.length);
    return {
        ignoreCase: true,
        keywords: [...keywords, ...openers.map(word => `END_${word}`)],
        types,
        tokenizer: {
            root: [
                ...(isList
                    ? [
                        [/VAR(?:_\w+)?\b/, 'keyword', '@section'],
                        [/;.*/, 'comment'],
                        [new RegExp(`^(\\s*)((?:\\d+\\s+|\\w+:\\s*)?)(${either(operators)})(?=[\\s(;]|$)`), ['', 'annotation', 'keyword']],
                        [/(?:K-?\d+|H[\dA-F]+)\b/, 'number'],
                    ]
                    : []),
                { include: '@code' },
            ],

            // In a list, a semicolon starts a comment except among declarations.
            section: [[/END_VAR\b/, 'keyword', '@pop'], { include: '@code' }],
            code: [
                [/\/\/.*/, 'comment'],
                [/\(\*/, 'comment', '@round'],
                [/\/\*/, 'comment', '@slashed'],
                [/\{/, 'comment', '@pragma'],
                [/'(?:\$.|[^'$])*'?|"(?:\$.|[^"$])*"?/, 'string'],
                [/(?:D|DT|TOD|DATE|DATE_AND_TIME|TIME_OF_DAY)#\d[\d:.-]*/, 'number'],
                [/\w+#[+-]?(?:[\w#]|\.\d)*|\d[\d_]*(?:\.\d[\d_]*)?(?:E[+-]?\d+)?|(?:TRUE|FALSE)\b/, 'number'],
                [new RegExp(`%[A-Z]+[\\d.]*\\d|(?:K\\d)?(?:${either(areas)})\\d+(?:[ZV]\\d+|:[DRV]\\b)?(?![${letters}])`), 'element'],
                [new RegExp(`^(\\s*)(${either(openers)})(?=\\s+[${letters}'"(]|\\s*$)`), ['', 'keyword']],
                [/STRUCT\b|FROM(?=\s+[\w(].*\bTO\b)|POINTER(?=\s+TO\b)/, 'keyword'],
                [new RegExp(`\\.[A-Z_][${letters}]*`), ''],
                [new RegExp(`[${letters}]+`), { cases: { '@keywords': 'keyword', '@types': 'type', '@default': '' } }],
                [/[^\s]/, 'delimiter'],
            ],
            round: nested(/\(\*/, /\*\)/),
            slashed: nested(/\/\*/, /\*\//),
            pragma: nested(/\{/, /\}/),
        },
    };
}

const toml = {
    tokenizer: {
        root: [
            [/#.*/, 'comment'],
            [/^\s*\[\[?[\w."' -]+\]\]?(?=\s*(?:#|$))/, 'keyword'],
            [/[\w.-]+(?=\s*=)/, 'type'],
            [/("""|''')/, 'string', '@long.$1'],
            [/"(?:\\.|[^"\\])*"?|'[^']*'?/, 'string'],
            [/[+-]?\d[\w.+:-]*|(?:true|false)\b/, 'number'],
            [/\w+/, ''],
        ],
        long: [[/"""|'''/, { cases: { '$0==$S2': { token: 'string', next: '@pop' }, '@default': 'string' } }], [/\\.|./, 'string']],
    },
};

// Each column has a colour, so that a row can be read against the headings.
const csv = {
    tokenizer: Object.fromEntries(
        ['element', '', 'type', 'number', 'comment'].map((token, column, all) => [
            `column${column}`,
            [
                [/^\s*\/\/.*/, 'comment'],
                ...(column > 0 ? [[/^(?=.)/, { token: '@rematch', switchTo: '@column0' }]] : []),
                [/(?:"[^"]*"?|[^,;\t"])+/, token],
                [/./, { token: 'delimiter', switchTo: `@column${(column + 1) % all.length}` }],
            ],
        ])),
};

function habits({ keywords }) {
    const closed = keywords.filter(word => word.startsWith('END_')).map(word => word.slice('END_'.length));
    const sections = keywords.filter(word => word.startsWith('VAR'));
    const pairs = [['(', ')'], ['[', ']']];
    return {
        comments: { lineComment: '//', blockComment: ['(*', '*)'] },
        brackets: pairs,
        autoClosingPairs: [...pairs, ["'", "'"]].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
        wordPattern: new RegExp(`%[A-Za-z]+[\\d.]*\\d|[${letters}]+`, 'g'),
        onEnterRules: [{
            beforeText: new RegExp(`^(?!.*(?://|\\bEND_))(?:\\s*(?:${either(sections)})\\b.*|.*\\b(?:THEN|ELSE|DO|OF|REPEAT|STRUCT)\\s*)$`, 'i'),
            action: { indentAction: monaco.languages.IndentAction.Indent },
        }],
        folding: {
            markers: {
                start: new RegExp(`^\\s*(?:${either([...closed, ...sections])})\\b(?!.*\\bEND_)(?!\\s*:)`, 'i'),
                end: new RegExp(`^\\s*END_(?:${either(closed)})\\b`, 'i'),
            },
        },
    };
}

export function addLanguages(vocabulary) {
    const grammars = {
        'plc-st': [plc(vocabulary, false), habits(vocabulary)],
        'plc-il': [plc(vocabulary, true), habits(vocabulary)],
        toml: [toml, { comments: { lineComment: '#' }, brackets: [['[', ']'], ['{', '}']] }],
        csv: [csv, { comments: { lineComment: '//' } }],
    };
    for (const [id, [grammar, configuration]] of Object.entries(grammars)) {
        monaco.languages.register({ id });
        monaco.languages.setMonarchTokensProvider(id, grammar);
        monaco.languages.setLanguageConfiguration(id, configuration);
    }
}

// The browser's half of TextSync. Each edit is sent as it is made, so whatever the user asks for next comes after it.
import { languageOf } from './grammars.js';

const patienceMs = 2000;

class File {
    sent = 0;
    view = null;
    #studio;
    #taken = -1;
    #isTaking = false;
    #watchdog;

    constructor(studio, name, { id, text }) {
        [this.#studio, this.name, this.id] = [studio, name, id];

        // Given the text at once, Monaco would guess at its line ends and drop a leading U+FEFF.
        this.model = monaco.editor.createModel('', languageOf(name), monaco.Uri.from({ scheme: 'plc', path: `/${name}` }));
        this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
        this.model.applyEdits([{ range: this.model.getFullModelRange(), text }]);
        this.model.detectIndentation(true, 4);
        this.model.updateOptions({ bracketColorizationOptions: { enabled: false } });
        this.model.onDidChangeContent(({ changes }) => this.#isTaking || this.#send(changes));
    }

    offer({ after, splices }) {
        if (after !== this.sent) {
            return;
        }

        const { model } = this;
        const rangeOf = ({ start, length }) => monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
        [this.#isTaking, this.#taken] = [true, after];
        model.pushStackElement();
        model.pushEditOperations(null, splices.map(splice => ({ range: rangeOf(splice), text: splice.text })), () => null);
        model.pushStackElement();
        this.#isTaking = false;
        this.#send([]);
    }

    // Changes come from the last to the first, except that an undo may give them in any order; the whole text is then the safe way.
    #send(changes, isWhole = changes.some((change, i) => i > 0 && change.rangeOffset + change.rangeLength > changes[i - 1].rangeOffset)) {
        const splices = changes.map(({ rangeOffset, rangeLength, text }) => ({ start: rangeOffset, length: rangeLength, text: text.toWellFormed() }));
        const number = ++this.sent;
        const whole = isWhole ? this.model.getValue().toWellFormed() : null;

        // A message is lost if the connection breaks. The next one finds that out, so there always is one.
        clearTimeout(this.#watchdog);
        this.#watchdog = setTimeout(() => this.model.isDisposed() || this.#send([]), patienceMs);
        this.#studio
            .invokeMethodAsync('Type', this.id, { number, taken: this.#taken, splices: splices.reverse(), length: this.model.getValueLength(), whole })
            .then(isTaken => {
                if (number === this.sent && !this.model.isDisposed()) {
                    isTaken || isWhole ? clearTimeout(this.#watchdog) : this.#send([], true);
                }
            });
    }
}

export class Files {
    #studio;
    #byName = new Map();
    #turn = Promise.resolve();

    constructor(studio) {
        this.#studio = studio;
    }

    of = model => [...this.#byName.values()].find(file => file.model === model);

    byId = id => [...this.#byName.values()].find(file => file.id === id);

    // Null if it cannot be read. A file that was deleted and made anew is another one.
    open(name) {
        const open = async () => {
            const known = this.#byName.get(name);
            const found = await this.#studio.invokeMethodAsync('Open', name, known?.id ?? 0);
            if (found && found.id !== known?.id) {
                known?.model.dispose();
                this.#byName.set(name, new File(this.#studio, name, found));
            }

            return found && this.#byName.get(name);
        };
        return (this.#turn = this.#turn.then(open, open));
    }
}

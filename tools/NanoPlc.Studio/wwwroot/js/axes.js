// Proves to the studio that this page is there, and tells it whether a jog is held. Silence stops the axis: see AxisControl.
const beatMs = 50;

// An event that has waited longer belongs to a page that was frozen.
const eventLastsMs = 250;

// The answer to a beat is lost with a cut connection.
const patienceMs = 1000;
const arrows = { ArrowLeft: -1, ArrowRight: 1, "-": -1, "+": 1 };

export function attach(root, panel) {
    if (!root?.isConnected) {
        return;
    }

    const listening = new AbortController();
    const on = (target, type, handle) => target.addEventListener(type, handle, { signal: listening.signal, capture: true });
    const tell = (method, ...values) => panel.invokeMethodAsync(method, ...values).catch(() => null);
    let stamp = -1;
    let press = 0;
    let direction = 0;
    let sentAt = -Infinity;

    async function beat(hasFocus = document.hasFocus()) {
        sentAt = performance.now();
        const next = await tell("Beat", { stamp, press, direction, hasFocus });
        sentAt = -Infinity;
        if (next === null) {
            direction = 0;
        } else {
            stamp = Math.max(stamp, next);
        }
    }

    function hold(event, way) {
        if (event.isTrusted && performance.now() - event.timeStamp < eventLastsMs) {
            press++;
            direction = way;
            beat();
        }
    }

    function letGo() {
        if (direction !== 0) {
            direction = 0;
            beat();
        }
    }

    function leave() {
        direction = 0;
        tell("Leave");
    }

    function detach() {
        clearInterval(timer);
        listening.abort();
    }

    const jogButtonOf = (event) => (root.contains(event.target) ? event.target.closest("[data-jog]:enabled") : null);
    const timer = setInterval(() => {
        if (!root.isConnected) {
            detach();
        } else if (performance.now() - sentAt > patienceMs && !document.hidden) {
            beat();
        }
    }, beatMs);

    on(document, "pointerdown", (event) => {
        const button = jogButtonOf(event);
        if (button && event.button === 0 && direction === 0) {
            // With the capture, a release outside the window is heard too.
            button.setPointerCapture(event.pointerId);
            button.focus();
            hold(event, Number(button.dataset.jog));
        } else {
            letGo();
        }
    });
    on(document, "pointermove", (event) => {
        if (jogButtonOf(event)?.hasPointerCapture(event.pointerId) && (event.buttons & 1) === 0) {
            letGo();
        }
    });
    on(document, "keydown", (event) => {
        const button = jogButtonOf(event);
        const isPlain = !event.ctrlKey && !event.altKey && !event.metaKey;
        const way = button && isPlain && (event.key === " " || event.key === "Enter" ? Number(button.dataset.jog) : arrows[event.key]);
        if (way) {
            event.preventDefault();
        }

        if (event.repeat) {
            return;
        }

        if (way && direction === 0) {
            hold(event, way);
        } else {
            letGo();
        }

        if (event.key === "Escape") {
            tell("Stop");
        }
    });
    for (const type of ["pointerup", "pointercancel", "lostpointercapture", "keyup", "focusout", "contextmenu", "dragstart"]) {
        on(document, type, letGo);
    }

    on(window, "blur", (event) => {
        if (event.target === window) {
            direction = 0;
            beat(false);
        }
    });
    on(document, "visibilitychange", () => document.hidden && leave());
    on(document, "freeze", leave);
    on(window, "pagehide", leave);
}

// Tells the oscilloscope its size and the user's gestures. Places are shares of the plot's width.
const xyShare = 0.42;

export function attach(root, screen) {
    if (!root?.isConnected) {
        return;
    }

    const plot = root.querySelector(".scope-time");
    const lanes = root.querySelector(".scope-lanes");
    const area = () => root.querySelector(".scope-area").getBoundingClientRect();
    const shareOf = (event) => (event.clientX - area().left) / area().width;
    const cursorOf = (event) => event.target.closest("[data-cursor]")?.dataset.cursor;
    const queue = [];
    let isSending = false;

    // One call is under way at a time, and a gesture joins the waiting one of its kind.
    async function tell(method, values = [], join = () => values) {
        if (queue.at(-1)?.method === method) {
            queue.at(-1).values = join(queue.at(-1).values);
        } else {
            queue.push({ method, values });
        }

        while (!isSending && queue.length > 0) {
            const next = queue.shift();
            isSending = true;
            await screen.invokeMethodAsync(next.method, ...next.values).catch(() => {});
            isSending = false;
        }
    }

    const pan = (share) => tell("Pan", [share], ([waiting]) => [waiting + share]);
    const zoom = (factor, share) => tell("Zoom", [factor, share], ([waiting]) => [Math.min(Math.max(waiting * factor, 1e-6), 1e6), share]);

    const sizes = new ResizeObserver(() =>
        root.isConnected ? tell("Resize", [lanes.clientWidth, lanes.clientHeight - 1, root.clientWidth * xyShare]) : sizes.disconnect()
    );
    sizes.observe(lanes);

    plot.addEventListener("wheel", (event) => {
        // Over the scales, the wheel scrolls the lanes.
        if (shareOf(event) >= 0) {
            event.preventDefault();
            const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
            if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
                pan(((event.deltaX || event.deltaY) * pixels) / area().width);
            } else {
                zoom(2 ** Math.min(Math.max((-event.deltaY * pixels) / 300, -2), 2), shareOf(event));
            }
        }
    }, { passive: false });

    plot.addEventListener("pointerdown", (down) => {
        if (down.button !== 0 || !down.target.closest("svg")) {
            return;
        }

        const cursor = cursorOf(down);
        let last = shareOf(down);
        let hasMoved = false;
        plot.setPointerCapture(down.pointerId);
        plot.onpointermove = (move) => {
            hasMoved ||= Math.abs(move.clientX - down.clientX) > 2;
            if (hasMoved) {
                cursor ? tell("PutCursor", [Number(cursor), shareOf(move)]) : pan(last - shareOf(move));
                last = shareOf(move);
            }
        };
        plot.onpointerup = () => hasMoved || cursor || tell("PutCursor", [null, last]);
        plot.onlostpointercapture = () => (plot.onpointermove = plot.onpointerup = null);
    });
    plot.addEventListener("dblclick", () => tell("Fit"));

    plot.addEventListener("keydown", (event) => {
        const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
        if (event.ctrlKey || event.metaKey || event.altKey || !(way || factor || event.key === "0")) {
            return;
        }

        event.preventDefault();
        if (way && cursorOf(event)) {
            const [cursor, samples] = [Number(cursorOf(event)), way * (event.shiftKey ? 10 : 1)];
            tell("StepCursor", [cursor, samples], ([, waiting]) => [cursor, waiting + samples]);
        } else if (way) {
            pan(way / 8);
        } else if (factor) {
            zoom(factor, 0.5);
        } else {
            tell("Fit");
        }
    });
}

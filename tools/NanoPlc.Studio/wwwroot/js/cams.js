// The pointer and the keys in a cam's plot of position. Places are shares of that plot, from its bottom left.

const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function attach(root, plots) {
    let cancel = null;
    const call = (...what) => plots.invokeMethodAsync(...what).catch(failure => root.isConnected && console.error(failure));
    const rowOf = event => Number(event.target.dataset.camPoint);
    const placeOf = (event, area) => {
        const box = area.getBoundingClientRect();
        return [(event.clientX - box.left) / box.width, (box.bottom - event.clientY) / box.height];
    };

    function drag(down, area) {
        const [handle, row, [x, y]] = [down.target, rowOf(down), placeOf(down, area)];
        let [latest, isBusy] = [null, false];

        // Only the latest place waits while the studio works the one before it out.
        async function send() {
            for (isBusy = true; latest; ) {
                const place = latest;
                latest = null;
                await call('Drag', row, ...place);
            }

            isBusy = false;
        }

        function end(keeps) {
            if (keeps && latest) {
                call('Drag', row, ...latest);
            }

            latest = cancel = handle.onpointermove = handle.onpointerup = handle.onlostpointercapture = null;
            call('Drop', keeps);
        }

        handle.setPointerCapture(down.pointerId);
        handle.onpointermove = move => {
            const [toX, toY] = placeOf(move, area);
            latest = [move.shiftKey ? 0 : toX - x, toY - y];
            isBusy || send();
        };
        handle.onpointerup = () => end(true);
        handle.onlostpointercapture = cancel = () => end(false);
        call('Select', row);
    }

    root?.addEventListener('pointerdown', event => {
        const area = event.button === 0 && event.target.closest('[data-cam-area]');
        if (area) {
            isNaN(rowOf(event)) ? call('Pick', placeOf(event, area)[0]) : drag(event, area);
        }
    });
    root?.addEventListener('dblclick', event => {
        const area = event.target.closest('[data-cam-area]');
        if (area && isNaN(rowOf(event))) {
            call('Insert', ...placeOf(event, area));
        }
    });
    root?.addEventListener('keydown', event => {
        const [row, steps] = [rowOf(event), event.shiftKey ? 10 : 1];
        if (event.key === 'Escape') {
            cancel?.();
        } else if (isNaN(row) || cancel) {
            return;
        } else if (event.key in arrows) {
            call('Nudge', row, ...arrows[event.key].map(way => way * steps));
        } else if (event.key === 'PageUp' || event.key === 'PageDown') {
            const next = row + (event.key === 'PageUp' ? -1 : 1);
            call('Select', next).then(() => root.querySelector(`[data-cam-point="${next}"]`)?.focus());
        } else if (event.key === 'Delete') {
            call('Remove', row);
        } else {
            return;
        }

        event.preventDefault();
    });
    root?.toggleAttribute('data-attached', true);
}

// The table has only the rows that are in sight, so it is scrolled by arithmetic. Its headings take one row.
export function reveal(root, row, height) {
    const table = root?.parentElement?.querySelector('.cam-points');
    if (table) {
        table.scrollTop = Math.min(Math.max(table.scrollTop, (row + 2) * height - table.clientHeight), row * height);
    }
}

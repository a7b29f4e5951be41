// Scrolls and zooms a chart or a diagram, and tells the studio which part of it is in view. A sheet that has gone is null.

const leastZoom = 0.1, mostZoom = 3, leastFirstZoom = 0.8, step = 1.25;

const zoomOf = sheet => Number(sheet.style.getPropertyValue('--zoom') || 1);
const sceneOf = sheet => sheet.querySelector('svg').viewBox.baseVal;

// The point of the scene that lies at a place in the sheet.
function pointAt(sheet, left, top) {
    const outer = sheet.getBoundingClientRect(), inner = sheet.querySelector('svg').getBoundingClientRect();
    const scene = sceneOf(sheet), zoom = zoomOf(sheet);
    return { x: scene.x + (outer.left + left - inner.left) / zoom, y: scene.y + (outer.top + top - inner.top) / zoom };
}

function bring(sheet, point, left, top) {
    const now = pointAt(sheet, left, top), zoom = zoomOf(sheet);
    sheet.scrollBy((point.x - now.x) * zoom, (point.y - now.y) * zoom);
    sheet.report?.();
}

function zoomTo(sheet, zoom, left = sheet.clientWidth / 2, top = sheet.clientHeight / 2) {
    const point = pointAt(sheet, left, top);
    sheet.style.setProperty('--zoom', Math.min(Math.max(zoom, leastZoom), mostZoom));
    bring(sheet, point, left, top);
}

export function press(sheet, key) {
    if (!sheet) {
        return false;
    }

    const scene = sceneOf(sheet), zoom = zoomOf(sheet);
    const fitted = Math.min((sheet.offsetWidth - 2) / scene.width, (sheet.offsetHeight - 2) / scene.height, 1.5);
    const next = { '+': zoom * step, '=': zoom * step, '-': zoom / step, '1': 1, '0': fitted }[key];
    if (typeof next === 'number') {
        zoomTo(sheet, next);
    }

    return typeof next === 'number';
}

export function reveal(sheet, x, y, width, height) {
    if (sheet) {
        bring(sheet, { x: x + width / 2, y: y + height / 2 }, sheet.clientWidth / 2, sheet.clientHeight / 2);
    }
}

// Without a last place, a drawing starts at its top, as wide as the sheet if it can still be read so.
export function attach(sheet, view, drawing, x, y, zoom) {
    if (!sheet) {
        return;
    }

    // The user may have scrolled a new sheet already.
    const top = sheet.report ? 0 : sheet.scrollTop;
    if (!sheet.report) {
        listen(sheet, view, drawing);
    }

    const scene = sceneOf(sheet);
    sheet.style.setProperty('--zoom', zoom ?? Math.min(Math.max((sheet.offsetWidth - 14) / scene.width, leastFirstZoom), 1));
    bring(sheet, { x: x ?? scene.x, y: y ?? scene.y + top }, 0, 0);
}

function listen(sheet, view, drawing) {
    // One report at a time, so that a slow studio falls no further behind.
    let isBusy = false, isDue = false;
    sheet.report = async () => {
        isDue = true;
        while (isDue && !isBusy && sheet.isConnected) {
            [isBusy, isDue] = [true, false];
            const { x, y } = pointAt(sheet, 0, 0), zoom = zoomOf(sheet);
            const answer = view.invokeMethodAsync('Shows', drawing, x, y, sheet.clientWidth / zoom, sheet.clientHeight / zoom, zoom);

            // The view may have been closed meanwhile.
            await Promise.allSettled([answer, new Promise(done => setTimeout(done, 50))]);
            isBusy = false;
        }
    };

    const sizes = new ResizeObserver(() => (sheet.isConnected ? sheet.report() : sizes.disconnect()));
    sizes.observe(sheet);
    sizes.observe(sheet.querySelector('svg'));
    sheet.addEventListener('scroll', sheet.report);
    sheet.addEventListener('keydown', event => !event.ctrlKey && !event.metaKey && !event.altKey && press(sheet, event.key) && event.preventDefault());
    sheet.addEventListener('wheel', event => {
        if (event.ctrlKey || event.metaKey) {
            event.preventDefault();
            const outer = sheet.getBoundingClientRect();
            zoomTo(sheet, zoomOf(sheet) * step ** (-event.deltaY / 120), event.clientX - outer.left, event.clientY - outer.top);
        }
    }, { passive: false });
    sheet.querySelector('svg').addEventListener('pointerdown', ({ currentTarget: svg, target, pointerId, pointerType, button }) => {
        if (pointerType === 'mouse' && button === 0 && !target.closest('.part, .shown')) {
            svg.setPointerCapture(pointerId);
            svg.onpointermove = move => sheet.scrollBy(-move.movementX, -move.movementY);
            svg.onlostpointercapture = () => (svg.onpointermove = null);
        }
    });
}

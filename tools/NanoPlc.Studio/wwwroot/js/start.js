// Starts the page, and does what the frame needs of the browser.

window.studio = {
    async offer(name, stream) {
        const link = document.createElement('a');
        link.href = URL.createObjectURL(new Blob([await stream.arrayBuffer()]));
        link.download = name;
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    },
};

// A field that only has the focus must not be written back: it may show its text other than the file spells it.
let typedIn = null;
addEventListener('input', event => (typedIn = event.target), true);
addEventListener('change', () => (typedIn = null), true);

// Ctrl and a letter press the button that claims it. A field that is being typed in is taken first.
addEventListener('keydown', event => {
    const button = (event.ctrlKey || event.metaKey) && !event.altKey && document.querySelector(`[data-key="${CSS.escape(event.key.toLowerCase())}"]`);
    if (button) {
        event.preventDefault();
        if (typedIn instanceof HTMLInputElement && typedIn === document.activeElement && !document.querySelector('dialog[open]')) {
            typedIn.dispatchEvent(new Event('change', { bubbles: true }));
        }

        button.click();
    }
}, true);

// A dialog opens as it appears, and gives the focus back as it goes.
const openers = new Map();
new MutationObserver(() => {
    for (const [dialog, opener] of openers) {
        if (!dialog.isConnected) {
            openers.delete(dialog);
            opener?.focus({ preventScroll: true });
        }
    }

    for (const dialog of document.querySelectorAll('body > dialog')) {
        if (!openers.has(dialog)) {
            openers.set(dialog, document.activeElement);
            dialog.addEventListener('cancel', event => 'busy' in dialog.dataset && event.preventDefault());
            dialog.showModal();
            dialog.querySelector('input[autofocus]')?.select();
        }
    }
}).observe(document.body, { childList: true });

addEventListener('pointerdown', ({ target, pointerId }) => {
    if (target.matches?.('[data-dock-grip]')) {
        const bottom = target.parentElement.getBoundingClientRect().bottom;
        target.setPointerCapture(pointerId);
        target.onpointermove = move => document.documentElement.style.setProperty('--dock', `${Math.max(bottom - move.clientY, 90)}px`);
        target.onlostpointercapture = () => (target.onpointermove = null);
    }
});

const webSockets = 1;
history.replaceState(null, '', document.baseURI);
Blazor.start({
    ssr: { disableDomPreservation: true },
    circuit: {
        configureSignalR: builder => builder.withUrl('_blazor', { skipNegotiation: true, transport: webSockets }).withServerTimeout(10_000),
        reconnectionOptions: { retryIntervalMilliseconds: 1000, maxRetries: 600 },
    },
});

// The studio is there but has forgotten this page.
document.getElementById('components-reconnect-modal').addEventListener('components-reconnect-state-changed', ({ detail }) => {
    if (detail.state === 'rejected') {
        location.reload();
    }
});

// Runs before the first paint. Whatever draws by itself listens for "themechange" on the window.
(() => {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const apply = () => {
        document.documentElement.dataset.theme = localStorage.getItem('theme') ?? (system.matches ? 'dark' : 'light');
        dispatchEvent(new Event('themechange'));
    };

    system.addEventListener('change', apply);
    addEventListener('click', event => {
        if (event.target.closest?.('[data-theme-switch]')) {
            localStorage.setItem('theme', document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark');
            apply();
        }
    });
    apply();
})();

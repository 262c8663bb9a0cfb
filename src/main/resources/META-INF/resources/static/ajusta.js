// Conveniences only: every page works without this file.

// <div data-preview="/url" data-form="id"> is refilled by the server as that form is typed in.
// The element named by data-outdates explains the earlier figures, so it goes.
for (const panel of document.querySelectorAll('[data-preview]')) {
  const form = document.getElementById(panel.dataset.form);
  let timer;
  let pending;
  form.addEventListener('input', () => {
    document.getElementById(panel.dataset.outdates)?.remove();
    clearTimeout(timer);
    pending?.abort();
    timer = setTimeout(async () => {
      pending = new AbortController();
      try {
        const body = form.enctype === 'multipart/form-data' ? new FormData(form) : new URLSearchParams(new FormData(form));
        const request = form.method === 'post'
          ? fetch(panel.dataset.preview, { method: 'POST', body, signal: pending.signal })
          : fetch(`${panel.dataset.preview}?${body}`, { signal: pending.signal });
        const response = await request;
        panel.innerHTML = response.ok && !response.redirected ? await response.text() : '';
      } catch (error) {
        // An amount for other figures must not stay on show.
        if (error.name !== 'AbortError') panel.replaceChildren();
      }
    }, 300);
  });
}

// <input type="checkbox" data-ticks="name" hidden> ticks every box of that name in its form.
for (const master of document.querySelectorAll('[data-ticks]')) {
  master.hidden = false;
  master.addEventListener('change', () => {
    for (const box of master.form.querySelectorAll(`input[name="${master.dataset.ticks}"]`)) box.checked = master.checked;
  });
}

// Folded sections print open.
let folded = [];
addEventListener('beforeprint', () => {
  folded = [...document.querySelectorAll('details:not([open])')];
  folded.forEach((section) => { section.open = true; });
});
addEventListener('afterprint', () => folded.forEach((section) => { section.open = false; }));

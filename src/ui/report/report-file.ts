/** One HTML file with the page's styles and no script. Names stay text, since it is built from nodes. */
export function reportFile(title: string, article: HTMLElement): string {
  const file = document.implementation.createHTMLDocument(title);
  file.documentElement.lang = 'en';
  file.documentElement.dataset.theme = 'light';
  file.head.insertAdjacentHTML(
    'afterbegin',
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width">',
  );

  const copy = file.body.appendChild(file.createElement('main')).appendChild(file.importNode(article, true));
  for (const control of copy.querySelectorAll('.no-report')) control.remove();
  for (const button of copy.querySelectorAll('button')) button.replaceWith(...button.childNodes);
  // Each chart stands alone in its box, so that it scales with the paper.
  for (const plot of copy.querySelectorAll<HTMLElement>('.plot')) {
    const chart = plot.querySelector('svg');
    for (const name of ['style', 'tabindex']) chart?.removeAttribute(name);
    chart?.setAttribute('role', 'img');
    plot.removeAttribute('style');
    plot.replaceChildren(chart ?? '');
  }

  const css = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)).join('\n');
  // Joined as text: the page's own policy forbids a style element, even in a document that is never shown.
  return `<!doctype html>\n${file.documentElement.outerHTML.replace('</head>', () => `<style>${css}</style></head>`)}`;
}

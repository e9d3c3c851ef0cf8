const LOG_LENGTH = 6;

export function element(tag, ...children) {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

export function log(text) {
  const list = document.querySelector('#log');
  list.prepend(element('li', text));
  list.children[LOG_LENGTH]?.remove();
}

/** Sets a media action's handler, or with `false` removes it, and logs each time that it runs. */
export function handle(action, run) {
  const logged = () => {
    log(action);
    run();
  };
  navigator.mediaSession.setActionHandler(action, run ? logged : null);
}

addEventListener('pwa-warning', ({ detail }) => log(`warning: ${detail.message}`));

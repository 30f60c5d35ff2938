// Runs in the browser, ahead of each stand-in script. Frames answer the page by message, as the real ones do.
window.standIn = {
  frame(source, title, parent) {
    const frame = Object.assign(document.createElement('iframe'), { src: source, title });
    Object.assign(frame.style, { display: 'block', width: '100%', height: '22px', border: 0 });
    const ready = new Promise((resolve) => frame.addEventListener('load', resolve));
    parent.append(frame);
    return { frame, ready };
  },

  hear(frame) {
    return new Promise((resolve) =>
      addEventListener('message', ({ source, data }) => {
        if (source === frame.contentWindow) resolve(data);
      }),
    );
  },

  /** The card's number never enters the page. Null if it is incomplete. */
  tokenFrom(frame, details) {
    frame.contentWindow.postMessage(details, '*');
    return this.hear(frame);
  },

  async askBank(origin) {
    const { frame } = this.frame(`${origin}/bank`, 'Bank', document.body);
    Object.assign(frame.style, { position: 'fixed', inset: 0, height: '100%', zIndex: 2 ** 30 });
    const isApproved = await this.hear(frame);
    frame.remove();
    return isApproved;
  },

  async post(url, body) {
    return (await fetch(url, { method: 'POST', body: JSON.stringify(body) })).json();
  },

  walletButton(parent) {
    const look = { type: 'button', textContent: 'Google Pay' };
    const button = Object.assign(document.createElement('button'), look);
    Object.assign(button.style, {
      width: '100%',
      height: '48px',
      background: '#000',
      color: '#fff',
    });
    return parent.appendChild(button);
  },

  require(isMet, rule) {
    if (!isMet) throw new Error(`IntegrationError: ${rule}`);
  },
};

// The browser's copies of what has not reached the server yet. Each belongs to one account.

const prefix = `hydromark:${document.body.dataset.account}:`;

/** Tells the other tabs which account is signing out, so that none of them writes its copy again. */
export const signOuts = new BroadcastChannel("hydromark:sign-out");

// Storage may be switched off or full. The page then works without it, and says so.
function attempt(action, fallback) {
  try {
    return action();
  } catch {
    return fallback;
  }
}

export function namesOfCopies(start = "") {
  const keys = attempt(() => Object.keys(localStorage), []);
  return keys.filter((key) => key.startsWith(prefix + start)).map((key) => key.slice(prefix.length));
}

export function readCopy(name) {
  return attempt(() => JSON.parse(localStorage.getItem(prefix + name)), null);
}

/** Returns whether the copy is kept. */
export function writeCopy(name, content) {
  return attempt(() => {
    localStorage.setItem(prefix + name, JSON.stringify(content));
    return true;
  }, false);
}

export function removeCopy(name) {
  attempt(() => localStorage.removeItem(prefix + name));
}

// The pages that a platform shows in a frame.

// A browser that blocks a frame's cookies may still give it storage of its own, or may throw at the very name.
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

const isFramed = window.top !== window.self;

function beginLaunch(page) {
  const { name, secret, next } = page.dataset;
  const isStored = withStorage((storage) => {
    storage.setItem(name, secret);
    return true;
  });
  if (isStored || !isFramed || document.cookie.includes(secret)) location.replace(next);
  else page.hidden = false;
}

function resendLaunch(form) {
  const secret = withStorage((storage) => storage.getItem(form.dataset.storedAs));
  if (!secret) return;
  document.querySelector("main").hidden = true;
  form.elements.kept.value = secret;
  form.submit();
}

function openHereIfUnframed(form) {
  if (isFramed) return;
  form.removeAttribute("target");
  form.submit();
}

function closeRegistration(element) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, element.dataset.registeredWith);
}

document.querySelectorAll("[data-secret]").forEach(beginLaunch);
document.querySelectorAll("[data-stored-as]").forEach(resendLaunch);
document.querySelectorAll("[data-open]").forEach(openHereIfUnframed);
document.querySelectorAll("[data-return]").forEach((form) => form.submit());
document.querySelectorAll("[data-registered-with]").forEach(closeRegistration);

/** Names a report, so that it applies once however often it is sent. `crypto.randomUUID` needs HTTPS. */
export const newId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

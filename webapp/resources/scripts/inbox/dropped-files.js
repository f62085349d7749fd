const SYSTEM_FILE = /^(\._.*|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** The files of a drop as `{ path, file }`, with those in its folders. One that cannot be read has no `file`. */
export async function droppedFiles({ items }) {
  // The items last only until the first wait.
  const dropped = [...items]
    .filter(({ kind }) => kind === "file")
    .map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  const found = await Promise.all(
    dropped.map(([entry, file]) => (entry?.isDirectory ? filesIn(entry) : { path: file.name, file })),
  );
  return found.flat();
}

async function filesIn(entry) {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile) {
      return SYSTEM_FILE.test(entry.name) ? [] : [{ path, file: await new Promise((...ends) => entry.file(...ends)) }];
    }
    const reader = entry.createReader();
    const next = () => new Promise((...ends) => reader.readEntries(...ends));
    const children = [];
    for (let some = await next(); some.length > 0; some = await next()) {
      children.push(...some);
    }
    return (await Promise.all(children.map(filesIn))).flat();
  } catch {
    return [{ path }];
  }
}

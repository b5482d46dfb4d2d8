// Lists the files in and below the folders that are dropped or chosen.

/**
 * A file or a folder, by either of the browsers' two interfaces.
 * @typedef {{ name: string, open: () => Promise<File> } | { name: string, list: () => Promise<Branch[]> }} Branch
 */

const isHidden = (/** @type {string} */ name) => name.startsWith(".");

/**
 * @param {FileSystemEntry} entry
 * @returns {Branch}
 */
function branchOfEntry(entry) {
  const { name } = entry;
  if (entry.isFile) return { name, open: () => new Promise((...settle) => /** @type {FileSystemFileEntry} */ (entry).file(...settle)) };
  const list = async () => {
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const branches = [];
    // They come in batches, of which the last is empty.
    for (;;) {
      /** @type {FileSystemEntry[]} */
      const batch = await new Promise((...settle) => reader.readEntries(...settle));
      if (batch.length === 0) return branches;
      branches.push(...batch.map(branchOfEntry));
    }
  };
  return { name, list };
}

/**
 * @param {FileSystemDirectoryHandle} folder
 * @returns {Promise<Branch[]>}
 */
async function branchesOfHandle(folder) {
  const branches = [];
  for await (const child of folder.values()) {
    const { name } = child;
    branches.push(child.kind === "file" ? { name, open: () => child.getFile() } : { name, list: () => branchesOfHandle(child) });
  }
  return branches;
}

/**
 * It must be called while the drop's event lasts.
 * @param {DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemDirectoryHandle> }} item
 * @returns {Branch[]}
 */
function branchesOfItem(item) {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [{ name: file.name, open: async () => file }] : [];
  // Chromium lists no entries for a page that was opened from disk.
  const handle = location.protocol === "file:" && item.getAsFileSystemHandle?.();
  return [handle ? { name: entry.name, list: () => handle.then(branchesOfHandle) } : branchOfEntry(entry)];
}

/**
 * @param {Branch} branch
 * @param {string} name Its path.
 * @param {string} [folder]
 * @returns {Promise<Arrival[]>}
 */
async function walk(branch, name, folder) {
  if ("open" in branch) return [{ name, folder, open: branch.open }];
  try {
    const visible = (await branch.list()).filter((child) => !isHidden(child.name));
    const below = await Promise.all(visible.map((child) => walk(child, `${name}/${child.name}`, folder)));
    return below.flat().sort(byPath);
  } catch (error) {
    return [{ name, folder, isFolder: true, open: () => Promise.reject(error) }];
  }
}

/**
 * As the command orders them: by each part of the path.
 * @param {Arrival} one
 * @param {Arrival} other
 */
function byPath(one, other) {
  const [first, second] = [one, other].map(({ name }) => name.replaceAll("/", "\0"));
  return Number(first > second) - Number(first < second);
}

/**
 * @param {DataTransferItemList} items
 * @returns {Promise<Haul>}
 */
async function haulOfDrop(items) {
  const branches = [...items].filter(({ kind }) => kind === "file").flatMap(branchesOfItem);
  const walks = branches.map((branch) => walk(branch, branch.name, "list" in branch ? branch.name : undefined));
  return { arrivals: (await Promise.all(walks)).flat(), folders: branches.filter((branch) => "list" in branch).map(({ name }) => name) };
}

/**
 * The system's dialog gives the files of a folder with their paths.
 * @param {File[]} files
 * @returns {Haul}
 */
function haulOfFiles(files) {
  const all = files.map((file) => {
    const [folder, ...below] = file.webkitRelativePath.split("/");
    return { name: file.webkitRelativePath || file.name, folder: folder || undefined, open: async () => file, below };
  });
  const folders = [...new Set(all.flatMap(({ folder }) => folder ?? []))];
  const arrivals = all.filter(({ below }) => !below.some(isHidden));
  return { arrivals: folders.length > 0 ? arrivals.sort(byPath) : arrivals, folders };
}

/**
 * @param {string} version
 * @returns {string | undefined}
 */
export function nodeVersionProblem(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  return (
    `The katas need Node 20.19+, 22.12+, 24 or 26, and this is Node ${version}.\n` +
    "Install a current one from https://nodejs.org and run the command again."
  );
}

export interface Toolchain {
  /** The node executable. */
  node: string;
  /** The node_modules folder in which stages find vitest, TypeScript and their libraries. */
  modules: string;
  /** The folder that holds the bundled runner.js, preload.js, setup.js and page.js. */
  build: string;
  /** Differs whenever the tooling, its dependencies or Node differ. */
  fingerprint: string;
  /** A folder in memory, if the machine has one: for type checks and temporary databases. Stages run
   * elsewhere, because programs may not be allowed to start there. */
  memoryFolder?: string;
}

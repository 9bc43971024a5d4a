/** The process that a project's configs are run in. */
export interface ConfigHost {
  /** Goes to the folder that the config's own tool would run it in. */
  readonly enterFolder: (folder: string) => void;
  /** Hears the name of each config before it runs, so that a hang or an exit can be blamed on it. */
  readonly beforeRunning: (name: string) => void;
}

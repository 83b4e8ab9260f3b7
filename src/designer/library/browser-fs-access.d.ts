import 'browser-fs-access';

// The package exports these without declaring them.
declare module 'browser-fs-access' {
  export const fileOpenLegacy: typeof fileOpen;
  export const fileSaveLegacy: typeof fileSave;
}

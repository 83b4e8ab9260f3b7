/** A file's name without its folder and ending. */
export function databaseNameOf(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[^.]*$/, '');
}

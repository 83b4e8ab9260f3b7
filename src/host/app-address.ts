/** The folder in which an embedding site serves the built designer. */
export function appAddress(appUrl = '/bandwright/'): URL {
  return new URL(appUrl.endsWith('/') ? appUrl : `${appUrl}/`, location.href);
}

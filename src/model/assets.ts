import type { Asset } from './library.ts';
import { BandwrightError } from './problem.ts';

/** Well below the number of arguments that a call may take. */
const BYTES_PER_CALL = 8192;

export function createAsset(mediaType: string, bytes: Uint8Array): Asset {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return { mediaType, data: btoa(binary) };
}

export function assetBytes(asset: Asset): Uint8Array {
  const binary = decodeBase64(asset.data);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function decodeBase64(data: string): string {
  try {
    return atob(data);
  } catch {
    throw new BandwrightError('The "data" of the asset is not base64. Add the file to the library again.');
  }
}

import { createRef } from 'react';
import type { ViewerHandle } from '../../viewer/page-viewer.tsx';

/** The preview's viewer, while it shows pages. */
export const viewerRef = createRef<ViewerHandle>();

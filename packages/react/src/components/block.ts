import type { CSSProperties } from 'react';

export const BLOCK: CSSProperties = { display: 'block' };

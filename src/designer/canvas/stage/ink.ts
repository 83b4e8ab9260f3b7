/** Paper is white in every theme, so what is drawn on it does not follow the theme either. */
export const INK = {
  accent: '#4a55d9',
  wash: 'rgba(74, 85, 217, 0.1)',
  outline: 'rgba(100, 116, 139, 0.3)',
  continuation: 'rgba(71, 85, 105, 0.7)',
  guide: '#f0436a',
  error: '#dc2f3c',
  warning: '#e08a00',
  paper: '#ffffff',
} as const;

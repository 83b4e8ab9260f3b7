import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { appAddress } from '../host/app-address.ts';
import { EMBEDDED_HASH, type Welcome } from './embedding.ts';

export interface ReportDesignerProps {
  /** These two are read when the designer starts. A new `key` starts it again. */
  readonly data?: readonly File[];
  readonly defaultLibrary?: string;
  /** Hears the text of the library file after each edit. */
  readonly onChange?: (library: string) => void;
  /** Where this site serves the package's `dist/app`. Left out, `/bandwright/`. */
  readonly appUrl?: string;
  readonly className?: string;
  readonly style?: CSSProperties;
}

const FILLING: CSSProperties = { display: 'block', width: '100%', height: '100%', border: 0 };

/** The whole designer. A frame keeps its styles, shortcuts and state apart from the page's. */
export function ReportDesigner({
  data = [],
  defaultLibrary,
  onChange,
  appUrl,
  className,
  style,
}: ReportDesignerProps): ReactNode {
  const [port, setPort] = useState<MessagePort>();
  const hear = useEffectEvent((library: string) => onChange?.(library));
  useEffect(() => {
    if (!port) return;
    port.onmessage = (event: MessageEvent<string>) => hear(event.data);
    return () => {
      port.onmessage = null;
    };
  }, [port]);

  function welcome(frame: HTMLIFrameElement): void {
    const { port1, port2 } = new MessageChannel();
    frame.contentWindow?.postMessage({ data, library: defaultLibrary } satisfies Welcome, location.origin, [port2]);
    setPort(port1);
  }

  return (
    <iframe
      title="Report designer"
      src={new URL(`index.html${EMBEDDED_HASH}`, appAddress(appUrl)).href}
      className={className}
      style={{ ...FILLING, ...style }}
      onLoad={({ currentTarget }) => welcome(currentTarget)}
    />
  );
}

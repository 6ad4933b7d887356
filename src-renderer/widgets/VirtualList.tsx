import './virtual-list.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';

interface Props<T> {
  items: readonly T[];
  rowHeight: number;
  label: string;
  /** The index of a row to keep in view. */
  reveal?: number;
  children(item: T, index: number): ReactNode;
}

/** A list of rows of one height, of which only those in view are drawn. It fills its parent. */
export function VirtualList<T>({ items, rowHeight, label, reveal = -1, children }: Props<T>): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
  });
  useEffect(() => {
    if (reveal >= 0) list.scrollToIndex(reveal);
  }, [list, reveal]);
  return (
    <div ref={scroller} className="virtual-list">
      <ul aria-label={label} style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            aria-setsize={items.length}
            aria-posinset={index + 1}
            style={{ height: rowHeight, transform: `translateY(${start}px)` }}
          >
            {children(items[index], index)}
          </li>
        ))}
      </ul>
    </div>
  );
}

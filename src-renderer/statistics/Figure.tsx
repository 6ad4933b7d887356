import type { ReactElement, ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Legend, ResponsiveContainer, XAxis, YAxis } from 'recharts';

export interface FigureRow {
  readonly name: string;
  /** The heights of its bars. */
  readonly values: readonly number[];
  /** Its cells in the table. */
  readonly cells: readonly string[];
}

interface Props {
  title: string;
  /** The table's headings, that of the names first. */
  headings: readonly string[];
  rows: readonly FigureRow[];
  /** The names of the bars, where a row has several. */
  series?: readonly string[];
  tick(value: number): string;
  /** How many rows the chart shows. The table has them all. */
  charted?: number;
  children?: ReactNode;
}

const FILLS = ['var(--accent)', 'var(--chart-2)'];
const TICKS = { fill: 'var(--muted)', fontSize: 11 };

/** A bar chart over the table of its figures. The table says all that the chart does. */
export function Figure({
  title,
  headings,
  rows,
  series = [''],
  tick,
  charted = rows.length,
  children,
}: Props): ReactElement {
  const data = rows.slice(0, charted).map(({ name, values }) => ({ name, ...values }));
  return (
    <section className="card" aria-label={title}>
      <h3>{title}</h3>
      {rows.length > 0 && (
        <>
          <div className="chart" aria-hidden>
            <ResponsiveContainer>
              <BarChart data={data} layout="vertical" accessibilityLayer={false} barGap={0} margin={{ right: 16 }}>
                <CartesianGrid horizontal={false} stroke="var(--line)" />
                <XAxis type="number" tick={TICKS} tickFormatter={tick} axisLine={false} tickLine={false} />
                <YAxis
                  type="category"
                  dataKey="name"
                  width={104}
                  interval={0}
                  tick={TICKS}
                  axisLine={false}
                  tickLine={false}
                />
                {series.map((name, at) => (
                  <Bar
                    key={name}
                    name={name}
                    dataKey={`${at}`}
                    fill={FILLS[at]}
                    maxBarSize={16}
                    radius={2}
                    isAnimationActive={false}
                  />
                ))}
                {series.length > 1 && (
                  <Legend itemSorter={null} iconSize={9} formatter={(name) => <span className="muted">{name}</span>} />
                )}
              </BarChart>
            </ResponsiveContainer>
          </div>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long table scrolls, and the keyboard must reach it */}
          <div className="figure-table" tabIndex={0}>
            <table>
              <thead>
                <tr>
                  {headings.map((heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.map(({ name, cells }) => (
                  <tr key={name}>
                    <th scope="row">{name}</th>
                    {cells.map((cell, at) => (
                      <td key={headings[at + 1]}>{cell}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
      {children}
    </section>
  );
}

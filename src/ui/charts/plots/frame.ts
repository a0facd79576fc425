/** What a plot is told by the figure around it. The sizes are in pixels. */
export interface Frame {
  title: string;
  width: number;
  height: number;
}

import { Button } from "./controls";

interface Props {
  label: string;
  /** Without a total, the bar only shows that work goes on. */
  done?: number;
  total?: number;
  onStop: () => void;
}

export function Progress({ label, done = 0, total = 0, onStop }: Props) {
  return (
    <div class="progress no-print">
      <span role="status">{label}</span>
      {total > 0 ? (
        <progress key="measured" aria-label={label} value={done} max={total} />
      ) : (
        <progress key="endless" aria-label={label} />
      )}
      <Button icon="stop" onClick={onStop}>
        Stop
      </Button>
    </div>
  );
}

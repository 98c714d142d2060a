import { Icon } from "@icon-contract/icons";
import "@icon-contract/icons/styles.css";
import { createRoot } from "react-dom/client";
import { Line, LineChart } from "recharts";

window.clicked = [];

function Dot({ cx, cy, index }) {
  return (
    <Icon
      name="back"
      size={20}
      x={cx - 10}
      y={cy - 10}
      onClick={() => window.clicked.push(index)}
    />
  );
}

createRoot(document.getElementById("root")).render(
  <LineChart
    width={400}
    height={200}
    margin={{ top: 20, left: 20, right: 20 }}
    data={[{ value: 1 }, { value: 3 }]}
  >
    <Line dataKey="value" dot={Dot} isAnimationActive={false} />
  </LineChart>,
);

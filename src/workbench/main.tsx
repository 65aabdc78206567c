import { createRoot } from "react-dom/client";
import { Workbench } from "./shell/workbench";

const root = document.getElementById("root");
if (!root) throw new Error("The workbench's page has no element with the id root.");
createRoot(root).render(<Workbench />);

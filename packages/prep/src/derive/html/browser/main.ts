// The page's script. `npm run page-script` bundles it into ../page-script.generated.ts.
import { enableNavigation } from "./navigation";
import { enableTryIt } from "./try-it";

enableNavigation();
enableTryIt();

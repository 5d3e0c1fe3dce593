import { registerSW } from "virtual:pwa-register";
import { flushAddress } from "../../state/addressBar";
import { notify } from "../../state/notices";

// An update waits to be asked for. The address bar carries the open document across the reload.
const update = registerSW({
  onNeedRefresh() {
    const run = () => {
      flushAddress();
      void update();
    };
    notify({
      topic: "update",
      tone: "news",
      text: "A new version of Fejér Lab is ready.",
      action: { label: "Update", run },
    });
  },
});

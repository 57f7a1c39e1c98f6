"use strict";

(async () => {
  const { size } = await cascadefree.index.manifest();
  const { id } = await cascadefree.index.record(Math.floor(Math.random() * size));
  location.replace(`sequence/${id}.html`);
})();

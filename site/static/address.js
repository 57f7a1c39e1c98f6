// A page's parameters. They travel in the fragment, as in search.html#q=1,3,8, because some hosts
// drop the query when they redirect. Addresses with a query, as in search.html?q=1,3,8, are read too.
"use strict";

{
  // A program writes a plus as %2B, and every space in one way: as + or as %20. So a + beside %20
  // was typed for a plus, unless it touches a word such as `where`, which nobody adds.
  function isTyped(written) {
    const q = written.match(/(?:^\??|&)q=([^&]*)/)?.[1] ?? "";
    const spaced = q.replace(/%[0-9a-f]{2}/gi, " ");
    return /%20| /.test(q) && !/%2B/i.test(q) && !/[a-z]{2}\+|\+[a-z]{2}/i.test(spaced);
  }

  function current(isQuestion) {
    const fragment = location.hash.slice(1);
    const written = fragment.includes("=") ? fragment : location.search;
    const typed = new URLSearchParams(written.replaceAll("+", "%2B"));
    return isTyped(written) && isQuestion(typed.get("q")) ? typed : new URLSearchParams(written);
  }

  // The page starts afresh when its parameters change, which a new fragment alone would not cause.
  // Typed plus signs are kept where `isQuestion` holds of the parameter q.
  function read(isQuestion = () => false) {
    const parameters = current(isQuestion);
    addEventListener("hashchange", ({ oldURL }) => {
      if (document.getElementById(location.hash.slice(1))) {
        // A jump within the page, which has been made, must not cost it its parameters.
        history.replaceState(history.state, "", oldURL);
      } else if (`${current(isQuestion)}` !== `${parameters}`) {
        document.getElementById("results")?.remove();
        scrollTo(0, 0);
        location.reload();
      }
    });
    return parameters;
  }

  const of = (page, parameters) => `${page}#${new URLSearchParams(parameters)}`;
  const go = (page, parameters) => location.assign(of(page, parameters));

  document.addEventListener("submit", (event) => {
    const page = event.target.getAttribute("action");
    if (!page || event.defaultPrevented) return;
    event.preventDefault();
    go(page, new FormData(event.target));
  });

  // The 404 page has this script alone.
  window.cascadefree ??= {};
  cascadefree.address = { read, of, go };
}

// A page that computes shows the note of partials/_cannot_run.html unless this script hides it. It
// brings the note back, with the visitor's own command, if a feature is missing or a script fails.
// It is for old browsers, so it keeps to ES5 and uses no other script.
// biome-ignore-all lint/complexity/useArrowFunction: ES5
// biome-ignore-all lint/style/useTemplate: ES5
// biome-ignore-all lint/complexity/useRegexLiterals: a literal that is not understood stops all
"use strict";

(function () {
  var page = document.documentElement;
  var folder = document.querySelector('script[src*="browser_check"]').src.replace(/[^/]*$/, "");

  // The newest that the scripts use. A browser that has these also knows all their syntax.
  function hasFeatures() {
    try {
      new RegExp("(?<=a)b");
    } catch (_) {
      return false;
    }
    return Boolean([].findLast && Object.hasOwn && HTMLFormElement.prototype.requestSubmit);
  }

  // As address.js reads it, where a plus sign in a typed question stays one.
  function parameter(name) {
    var written = location.hash.indexOf("=") < 0 ? location.search : location.hash;
    var value = (written.match(new RegExp("[?#&]" + name + "=([^&]*)")) || ["", ""])[1];
    var touchesWord = /[a-z]{2}\+|\+[a-z]{2}/i.test(value.replace(/%[0-9a-f]{2}/gi, " "));
    var isTyped = name === "q" && /%20| /.test(value) && !/%2B/i.test(value) && !touchesWord;
    var spaced = isTyped ? value : value.replace(/\+/g, " ");
    try {
      return decodeURIComponent(spaced).trim();
    } catch (_) {
      return spaced.replace(/%20/g, " ").trim();
    }
  }

  // From the address, which the form then shows too; or else what the form starts with.
  function given(name) {
    var field = document.querySelector('#main [name="' + name + '"]');
    if (field && parameter(name)) field.value = parameter(name);
    return parameter(name) || (field ? field.defaultValue : "") || "";
  }

  function quoted(text) {
    return /^[-.,0-9a-z]+$/.test(text) ? text : "'" + text.replace(/'/g, "'\\''") + "'";
  }

  function showCommand() {
    var box = document.getElementById("own-command");
    if (!box) return;
    var command = JSON.parse(box.getAttribute("data-command"));
    var values = command.arguments.map(given);
    var words = ["cascadefree", command.name];
    command.options.forEach(function (name) {
      if (given(name)) words.push("--" + name, quoted(given(name)));
    });
    // What starts with a minus sign must not pass for an option.
    if (/^-/m.test(values.join("\n"))) words.push("--");
    if (values.every(Boolean)) box.textContent = words.concat(values.map(quoted)).join(" ");
  }

  function giveUp() {
    page.className = "";
    showCommand();
    addEventListener("DOMContentLoaded", showCommand);
    addEventListener("hashchange", showCommand);
  }

  // Scripts that a host or an extension adds do not count. From file://, an error names no file.
  function onError(event) {
    var source = event.target.src || event.filename;
    var isOurs = source ? source.indexOf(folder) === 0 : location.protocol === "file:";
    if (isOurs) giveUp();
  }

  addEventListener("error", onError, true);
  addEventListener("scriptfault", giveUp);
  if (hasFeatures()) page.className = "can-run";
  else giveUp();
})();

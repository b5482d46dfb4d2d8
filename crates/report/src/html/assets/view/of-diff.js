// The view on the page of `diff`, whose cards are differences.

controls.side.hidden = false;
startView({
  messages: (card) => [...card.querySelectorAll(".words > p:not(:has(.copy))")].map((line) => line.textContent ?? ""),
  nothing: "No listed difference names it.",
});

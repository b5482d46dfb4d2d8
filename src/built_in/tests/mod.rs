mod reference;
mod rules;
mod wording;

- table: place
  rows: { system: "EPSG:25832", origin: [691000, 5334000, 520], degrees: 30 }

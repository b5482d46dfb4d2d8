- table: place
  rows: { system: "EPSG:5555", origin: [512300, 5403200, 245], degrees: -20 }

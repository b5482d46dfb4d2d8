//! Outlines, section properties, placements and solids. Reports no findings.

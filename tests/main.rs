//! The command and the library, used as their users do. One binary, since each takes long to link.
#![cfg(test)]

mod baselines;
mod bcf;
mod case_files;
mod causes;
mod certify;
mod certify_building;
mod certify_whole;
mod check;
mod continuous_integration;
mod corpus;
mod data;
mod dimensions;
mod explain;
mod fix;
mod folders;
mod geometry;
mod html;
mod ids;
mod inputs;
mod library;
mod mechanical;
mod mistakes;
mod outputs;
mod quality;
mod recipes;
mod samples;
mod scorecard;
mod solids;
mod support;
mod sweeps;
mod syntax;
mod verdicts;
mod views;
mod where_rules;
mod xml;

# A simfw baseline. `simfw check` fails if a value is worse by more than absolute + relative * |value|.
# A tolerance's key is a pattern for "estimator/quantity/metric" ("run/metric" for a run's own figures);
# the last one that matches holds. The relative tolerance of `bias` refers to `rmse`, an extreme's to the peak.
format_version: 1
case: 'field_campaign'
tolerances:
  '*': {absolute: 0.0001, relative: 0.02}
  'run/mean_*': {absolute: 0.0001, relative: 0.005}
  '*/correlation': {absolute: 0.01}
  '*/lag': {absolute: 0.5, relative: 0.1}
  '*/detection_delay': {absolute: 0.5, relative: 0.1}
  '*_rate': {absolute: 0.01}
  '*/valid_share': {absolute: 0.005}
  '*/within_2_std': {absolute: 0.02}
  'run/min_*': {absolute: 0.0001, relative: 0.05}
  'run/max_*': {absolute: 0.0001, relative: 0.05}
  'run/max_rotor_speed': {absolute: 0.0001, relative: 0.02}
  'run/pitch_rate_max': {absolute: 0.001, relative: 0.1}
  'run/pitch_bearing_damage': {relative: 0.1}
runs:
  'case':
    'lookup/shear_horizontal': {bias: -0.053742, correlation: 0.58735, correlation_10min: 0.54707, correlation_1min: 0.61315, lag: 2.4, mae: 0.065253, rmse: 0.079741, rmse_10min: 0.064962, rmse_1min: 0.070262, std: 0.05891, truth_mean: -0.0003453, truth_std: 0.049746, valid_share: 1}
    'lookup/shear_vertical': {bias: -0.021349, correlation: 0.88458, correlation_10min: 0.97975, correlation_1min: 0.96543, lag: 2.5, mae: 0.039001, rmse: 0.048686, rmse_10min: 0.0276, rmse_1min: 0.031635, std: 0.043756, truth_mean: 0.15428, truth_std: 0.092402, valid_share: 1}
    'lookup/wind_blade': {bias: -0.11105, correlation: 0.98023, correlation_10min: 0.99988, correlation_1min: 0.99947, lag: 0.3, mae: 0.45134, rmse: 0.58732, rmse_10min: 0.24921, rmse_1min: 0.25856, std: 0.57673, truth_mean: 10.424, truth_std: 2.6759, valid_share: 0.66667, within_2_std: 0.89215}
    'lookup/wind_profile': {bias: -0.025835, correlation: 0.99081, correlation_10min: 0.99931, correlation_1min: 0.99812, lag: 2.2, mae: 0.2666, rmse: 0.34693, rmse_10min: 0.10025, rmse_1min: 0.15921, std: 0.34596, truth_mean: 10.395, truth_std: 2.5389, valid_share: 1}
    'lookup/wind_rotor': {bias: -0.03067, correlation: 0.99729, correlation_10min: 0.99993, correlation_1min: 0.99947, lag: 2.2, mae: 0.14276, rmse: 0.18557, rmse_10min: 0.047861, rmse_1min: 0.08749, std: 0.18302, truth_mean: 10.416, truth_std: 2.487, valid_share: 1, within_2_std: 0.88321}
    'lookup/wind_sector': {bias: -0.03446, correlation: 0.98472, correlation_10min: 0.99554, correlation_1min: 0.99359, lag: 2.2, mae: 0.40237, rmse: 0.5262, rmse_10min: 0.36085, rmse_1min: 0.39847, std: 0.52507, truth_mean: 10.419, truth_std: 2.5428, valid_share: 1, within_2_std: 0.8926}
    'run': {del_moment_ip: 6.3499e+06, del_moment_oop: 4.1574e+06, del_shaft_torque: 4.0286e+05, del_tower_base_moment_fore_aft: 1.544e+07, del_tower_base_moment_side: 4.0363e+06, max_moment_ip: 5.9729e+06, max_moment_oop: 1.1308e+07, max_power: 5.0681e+06, max_rotor_speed: 1.3019, max_shaft_torque: 4.4575e+06, max_thrust: 8.2824e+05, max_tower_base_moment_fore_aft: 9.0778e+07, max_tower_base_moment_side: 1.4029e+07, mean_generator_torque: 30458, mean_pitch: 0.044082, mean_power: 3.2754e+06, mean_rotor_speed: 1.1134, mean_shaft_torque: 2.9545e+06, mean_thrust: 5.4627e+05, mean_thrust_aero: 4.4771e+05, mean_wind: 10.416, min_moment_ip: -3.5063e+06, min_moment_oop: 1.4214e+06, min_power: 5.4899e+05, min_rotor_speed: 0.65715, min_shaft_torque: 8.7464e+05, min_thrust: 2.4787e+05, min_tower_base_moment_fore_aft: 7.4393e+06, min_tower_base_moment_side: -3.1661e+06, pitch_bearing_damage: 1.1663e+18, pitch_rate_max: 0.15215, pitch_rate_rms: 0.0070348, pitch_travel: 89.104, std_moment_ip: 2.6324e+06, std_moment_oop: 1.6166e+06, std_power: 1.5311e+06, std_rotor_speed: 0.17658, std_shaft_torque: 1.0673e+06, std_thrust: 1.098e+05, std_tower_base_moment_fore_aft: 1.1112e+07, std_tower_base_moment_side: 2.0958e+06}

# A simfw baseline. `simfw check` fails if a value is worse by more than absolute + relative * |value|.
# A tolerance's key is a pattern for "estimator/quantity/metric" ("run/metric" for a run's own figures);
# the last one that matches holds. The relative tolerance of `bias` refers to `rmse`, an extreme's to the peak.
format_version: 1
case: 'bottasso_meandering'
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
  'inflow.wakes.0.meander.frequency=0.005':
    'cone/length_scale': {bias: -6.1116, correlation: 0.99862, lag: 0, mae: 6.1116, rmse: 6.5829, std: 2.4459, truth_mean: 171.4, truth_std: 38.512, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.018851, correlation: 0.95907, lag: 2.6, mae: 0.039836, rmse: 0.050692, std: 0.047056, truth_mean: -0.12626, truth_std: 0.16481, valid_share: 1}
    'cone/shear_vertical': {bias: -0.046944, correlation: 0.34749, lag: 2.6, mae: 0.047226, rmse: 0.062929, std: 0.041909, truth_mean: 0.086099, truth_std: 0.029963, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0055037, correlation: 0.99957, lag: 0, mae: 0.0055037, rmse: 0.0058081, std: 0.0018554, truth_mean: 0.14363, truth_std: 0.042664, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0059374, correlation: 0.9966, lag: 0, mae: 0.0075737, rmse: 0.010327, std: 0.0084493, truth_mean: 0.15394, truth_std: 0.048544, valid_share: 1}
    'cone/wind_blade': {bias: 0.0045799, correlation: 0.97365, lag: 0.3, mae: 0.24612, rmse: 0.32673, std: 0.3267, truth_mean: 7.012, truth_std: 1.3649, valid_share: 1, within_2_std: 0.94525}
    'cone/wind_profile': {bias: -0.0083649, correlation: 0.98713, lag: 0.9, mae: 0.17232, rmse: 0.23945, std: 0.2393, truth_mean: 7.0382, truth_std: 1.1403, valid_share: 1}
    'cone/wind_rotor': {bias: 0.0052974, correlation: 0.99592, lag: 0, mae: 0.087822, rmse: 0.11842, std: 0.1183, truth_mean: 7.0111, truth_std: 1.1412, valid_share: 1, within_2_std: 0.96394}
    'cone/wind_sector': {bias: 0.00043079, correlation: 0.98504, lag: 1.4, mae: 0.20093, rmse: 0.2653, std: 0.2653, truth_mean: 7.0112, truth_std: 1.2483, valid_share: 1, within_2_std: 0.90421}
    'paper/wake_side': {bias: -0.098911, correlation: 0.80835, detection_delay: 7.7167, detection_rate: 0.77262, false_alarm_rate: 0.0012711, lag: 0.4, mae: 0.10034, rmse: 0.31676, std: 0.30093, truth_mean: 0.43814, truth_std: 0.49616, valid_share: 1}
    'run': {del_moment_ip: 6.0838e+06, del_moment_oop: 2.8924e+06, del_shaft_torque: 3.7331e+05, del_tower_base_moment_fore_aft: 1.1505e+07, del_tower_base_moment_side: 2.2815e+06, max_moment_ip: 4.542e+06, max_moment_oop: 6.811e+06, max_power: 2.2046e+06, max_rotor_speed: 1.0361, max_shaft_torque: 2.2762e+06, max_thrust: 5.4411e+05, max_tower_base_moment_fore_aft: 4.5405e+07, max_tower_base_moment_side: 4.2825e+06, mean_generator_torque: 15423, mean_pitch: 0, mean_power: 1.2352e+06, mean_rotor_speed: 0.83328, mean_shaft_torque: 1.4961e+06, mean_thrust: 3.7946e+05, mean_thrust_aero: 2.8308e+05, mean_wind: 7.0111, min_moment_ip: -3.7715e+06, min_moment_oop: 1.347e+06, min_power: 3.6646e+05, min_rotor_speed: 0.57566, min_shaft_torque: 6.5922e+05, min_thrust: 1.9895e+05, min_tower_base_moment_fore_aft: 3.837e+06, min_tower_base_moment_side: -1.9204e+06, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.6031e+06, std_moment_oop: 1.3331e+06, std_power: 5.3329e+05, std_rotor_speed: 0.13827, std_shaft_torque: 4.639e+05, std_thrust: 96607, std_tower_base_moment_fore_aft: 9.6035e+06, std_tower_base_moment_side: 1.0346e+06}
    'wake_detector/wake_side': {bias: -0.12819, correlation: 0.75895, detection_delay: 7.6667, detection_rate: 0.70742, false_alarm_rate: 0, lag: 0, mae: 0.12819, rmse: 0.35804, std: 0.3343, truth_mean: 0.43814, truth_std: 0.49616, valid_share: 1}
    'wake_tracker/wake_depth': {bias: -1.3086, mae: 1.3644, rmse: 1.6076, std: 0.93381, truth_mean: 5.2747, truth_std: 0, valid_share: 1, within_2_std: 0.86252}
    'wake_tracker/wake_lateral': {bias: -52.763, correlation: 0.55137, lag: -7.1, mae: 61.438, rmse: 89.533, std: 72.335, truth_mean: 117.96, truth_std: 86.701, valid_share: 1, within_2_std: 0.80825}
  'inflow.wakes.0.meander.frequency=0.05':
    'cone/length_scale': {bias: 1.2243, correlation: 0.97003, lag: 0, mae: 1.2243, rmse: 1.2309, std: 0.1277, truth_mean: 19.579, truth_std: 0.52068, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.025089, correlation: 0.13882, lag: 2.2, mae: 0.14622, rmse: 0.20334, std: 0.20179, truth_mean: -0.11751, truth_std: 0.15882, valid_share: 1}
    'cone/shear_vertical': {bias: -0.049639, correlation: 0.35723, lag: 1.6, mae: 0.067161, rmse: 0.095791, std: 0.081927, truth_mean: 0.086111, truth_std: 0.052199, valid_share: 1}
    'cone/turbulence_intensity': {bias: -0.011777, correlation: 0.95685, lag: 0, mae: 0.011777, rmse: 0.011827, std: 0.0010782, truth_mean: 0.1597, truth_std: 0.0037084, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: -0.0036852, correlation: 0.84381, lag: 0, mae: 0.013694, rmse: 0.015705, std: 0.015266, truth_mean: 0.17284, truth_std: 0.0044646, valid_share: 1}
    'cone/wind_blade': {bias: 0.028175, correlation: 0.95787, lag: 0.4, mae: 0.28793, rmse: 0.3991, std: 0.3981, truth_mean: 7.0739, truth_std: 1.3521, valid_share: 1, within_2_std: 0.93781}
    'cone/wind_profile': {bias: -0.0057795, correlation: 0.5483, lag: 2.5, mae: 0.74382, rmse: 1.0934, std: 1.0934, truth_mean: 7.0976, truth_std: 1.1417, valid_share: 1}
    'cone/wind_rotor': {bias: 0.0403, correlation: 0.88503, lag: 1.2, mae: 0.38169, rmse: 0.53078, std: 0.52925, truth_mean: 7.073, truth_std: 1.1299, valid_share: 1, within_2_std: 0.91269}
    'cone/wind_sector': {bias: 0.001823, correlation: 0.50131, lag: 2.4, mae: 0.81971, rmse: 1.2436, std: 1.2436, truth_mean: 7.0731, truth_std: 1.2406, valid_share: 1, within_2_std: 0.81222}
    'paper/wake_side': {bias: -0.058561, correlation: 0.23743, detection_delay: 1.4625, detection_rate: 0.49139, false_alarm_rate: 0.2606, lag: 2.2, mae: 0.36351, rmse: 0.60292, std: 0.60006, truth_mean: 0.41493, truth_std: 0.49271, valid_share: 1}
    'run': {del_moment_ip: 6.1317e+06, del_moment_oop: 2.9531e+06, del_shaft_torque: 3.7966e+05, del_tower_base_moment_fore_aft: 1.3131e+07, del_tower_base_moment_side: 2.6875e+06, max_moment_ip: 4.5564e+06, max_moment_oop: 6.7781e+06, max_power: 1.9451e+06, max_rotor_speed: 1.0163, max_shaft_torque: 2.3328e+06, max_thrust: 5.3952e+05, max_tower_base_moment_fore_aft: 4.5322e+07, max_tower_base_moment_side: 4.7243e+06, mean_generator_torque: 16005, mean_pitch: 0, mean_power: 1.2558e+06, mean_rotor_speed: 0.85618, mean_shaft_torque: 1.5525e+06, mean_thrust: 3.8089e+05, mean_thrust_aero: 2.845e+05, mean_wind: 7.073, min_moment_ip: -3.6354e+06, min_moment_oop: 1.2894e+06, min_power: 7.4556e+05, min_rotor_speed: 0.7468, min_shaft_torque: 9.2511e+05, min_thrust: 1.9792e+05, min_tower_base_moment_fore_aft: 3.5269e+06, min_tower_base_moment_side: -2.0662e+06, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.5961e+06, std_moment_oop: 9.837e+05, std_power: 2.1253e+05, std_rotor_speed: 0.051924, std_shaft_torque: 2.6466e+05, std_thrust: 77697, std_tower_base_moment_fore_aft: 8.1466e+06, std_tower_base_moment_side: 1.1476e+06}
    'wake_detector/wake_side': {bias: -0.029102, correlation: 0.49081, detection_delay: 1.1839, detection_rate: 0.66954, false_alarm_rate: 0.18462, lag: 1.5, mae: 0.24513, rmse: 0.49511, std: 0.49425, truth_mean: 0.41493, truth_std: 0.49271, valid_share: 1}
    'wake_tracker/wake_depth': {bias: -1.9458, mae: 1.9458, rmse: 2.0376, std: 0.60452, truth_mean: 5.2747, truth_std: 0, valid_share: 1, within_2_std: 0.60882}
    'wake_tracker/wake_lateral': {bias: -76.591, correlation: -0.26485, lag: -6.9, mae: 103.33, rmse: 124.55, std: 98.217, truth_mean: 126, truth_std: 89.08, valid_share: 1, within_2_std: 0.43028}

# A simfw baseline. `simfw check` fails if a value is worse by more than absolute + relative * |value|.
# A tolerance's key is a pattern for "estimator/quantity/metric" ("run/metric" for a run's own figures);
# the last one that matches holds. The relative tolerance of `bias` refers to `rmse`, an extreme's to the peak.
format_version: 1
case: 'benchmark'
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
  'inflow.speed=15':
    'bem/shear_horizontal': {bias: -0.0052512, correlation: 0.9222, lag: 0.8, mae: 0.011647, rmse: 0.015037, std: 0.01409, truth_mean: -0.030649, truth_std: 0.036425, valid_share: 1}
    'bem/shear_vertical': {bias: -0.00066167, correlation: 0.94842, lag: 1, mae: 0.013389, rmse: 0.016929, std: 0.016916, truth_mean: 0.1457, truth_std: 0.052748, valid_share: 1}
    'bem/wind_blade': {bias: -0.011392, correlation: 0.91102, lag: 0.2, mae: 0.56807, rmse: 0.71467, std: 0.71457, truth_mean: 15.235, truth_std: 1.6298, valid_share: 1, within_2_std: 0.93894}
    'bem/wind_profile': {bias: 0.0001964, correlation: 0.98011, lag: 0.8, mae: 0.17017, rmse: 0.21793, std: 0.21793, truth_mean: 15.185, truth_std: 1.0962, valid_share: 1}
    'bem/wind_rotor': {bias: -0.0030822, correlation: 0.98892, lag: 0.7, mae: 0.11372, rmse: 0.14579, std: 0.14576, truth_mean: 15.228, truth_std: 0.96414, valid_share: 1, within_2_std: 0.96503}
    'bem/wind_sector': {bias: -0.0037685, correlation: 0.9765, lag: 0.8, mae: 0.18435, rmse: 0.23755, std: 0.23752, truth_mean: 15.229, truth_std: 1.0978, valid_share: 1, within_2_std: 0.95483}
    'cone/length_scale': {bias: 2.1324, correlation: 0.99869, lag: 0, mae: 5.1036, rmse: 5.7976, std: 5.3913, truth_mean: 171.05, truth_std: 38.948, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.031531, correlation: 0.81502, lag: 1.4, mae: 0.034841, rmse: 0.041342, std: 0.026739, truth_mean: -0.030649, truth_std: 0.036425, valid_share: 1}
    'cone/shear_vertical': {bias: -0.017517, correlation: 0.8274, lag: 1.7, mae: 0.027991, rmse: 0.036602, std: 0.032139, truth_mean: 0.1457, truth_std: 0.052748, valid_share: 1}
    'cone/turbulence_intensity': {bias: -0.0016085, correlation: 0.98796, lag: 0, mae: 0.0016336, rmse: 0.0026872, std: 0.0021526, truth_mean: 0.078236, truth_std: 0.0085155, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0014873, correlation: 0.93576, lag: 0, mae: 0.0062816, rmse: 0.0078772, std: 0.0077355, truth_mean: 0.084807, truth_std: 0.010867, valid_share: 1}
    'cone/wind_blade': {bias: 0.00014888, correlation: 0.88716, lag: 0.3, mae: 0.63672, rmse: 0.80087, std: 0.80087, truth_mean: 15.235, truth_std: 1.6298, valid_share: 1, within_2_std: 0.95337}
    'cone/wind_profile': {bias: 0.024566, correlation: 0.91841, lag: 1.4, mae: 0.34735, rmse: 0.44382, std: 0.44314, truth_mean: 15.185, truth_std: 1.0962, valid_share: 1}
    'cone/wind_rotor': {bias: 0.020902, correlation: 0.97535, lag: 0.7, mae: 0.16989, rmse: 0.21508, std: 0.21406, truth_mean: 15.228, truth_std: 0.96414, valid_share: 1, within_2_std: 0.99334}
    'cone/wind_sector': {bias: 0.016608, correlation: 0.9032, lag: 1.4, mae: 0.41538, rmse: 0.53971, std: 0.53946, truth_mean: 15.229, truth_std: 1.0978, valid_share: 1, within_2_std: 0.95483}
    'run': {del_moment_ip: 6.8599e+06, del_moment_oop: 4.9581e+06, del_shaft_torque: 2.7492e+05, del_tower_base_moment_fore_aft: 1.1953e+07, del_tower_base_moment_side: 4.3308e+06, max_moment_ip: 5.8154e+06, max_moment_oop: 9.1827e+06, max_power: 5.0543e+06, max_rotor_speed: 1.2983, max_shaft_torque: 4.4325e+06, max_thrust: 6.4083e+05, max_tower_base_moment_fore_aft: 5.503e+07, max_tower_base_moment_side: 1.0443e+07, mean_generator_torque: 43128, mean_pitch: 0.18041, mean_power: 5.0002e+06, mean_rotor_speed: 1.2662, mean_shaft_torque: 4.1838e+06, mean_thrust: 5.0497e+05, mean_thrust_aero: 4.066e+05, mean_wind: 15.228, min_moment_ip: -3.2264e+06, min_moment_oop: 6.4492e+05, min_power: 4.9451e+06, min_rotor_speed: 1.237, min_shaft_torque: 3.9073e+06, min_thrust: 3.675e+05, min_tower_base_moment_fore_aft: 2.4762e+07, min_tower_base_moment_side: 1.1116e+06, pitch_bearing_damage: 1.7722e+18, pitch_rate_max: 0.023712, pitch_rate_rms: 0.0086412, pitch_travel: 0.83705, std_moment_ip: 2.7341e+06, std_moment_oop: 1.3403e+06, std_power: 19363, std_rotor_speed: 0.011014, std_shaft_torque: 93296, std_thrust: 56298, std_tower_base_moment_fore_aft: 5.6727e+06, std_tower_base_moment_side: 1.8663e+06}
  'inflow.speed=8':
    'bem/shear_horizontal': {bias: -0.0033269, correlation: 0.88937, lag: 1.4, mae: 0.012234, rmse: 0.015378, std: 0.015013, truth_mean: -0.039948, truth_std: 0.032719, valid_share: 1}
    'bem/shear_vertical': {bias: 0.0020806, correlation: 0.95909, lag: 1.1, mae: 0.011711, rmse: 0.014887, std: 0.01474, truth_mean: 0.14202, truth_std: 0.049953, valid_share: 1}
    'bem/wind_blade': {bias: -0.016546, correlation: 0.87884, lag: 0.2, mae: 0.34164, rmse: 0.42772, std: 0.4274, truth_mean: 8.1572, truth_std: 0.80495, valid_share: 1, within_2_std: 0.89981}
    'bem/wind_profile': {bias: -0.01188, correlation: 0.97892, lag: 1, mae: 0.07652, rmse: 0.097194, std: 0.096465, truth_mean: 8.135, truth_std: 0.46613, valid_share: 1}
    'bem/wind_rotor': {bias: -0.014931, correlation: 0.98368, lag: 1, mae: 0.052766, rmse: 0.07085, std: 0.069259, truth_mean: 8.1577, truth_std: 0.3758, valid_share: 1, within_2_std: 0.97252}
    'bem/wind_sector': {bias: -0.015302, correlation: 0.97294, lag: 1.1, mae: 0.087188, rmse: 0.1122, std: 0.11115, truth_mean: 8.1581, truth_std: 0.47627, valid_share: 1, within_2_std: 0.98231}
    'cone/length_scale': {bias: -5.8719, correlation: 0.99333, lag: 0, mae: 5.8719, rmse: 6.9276, std: 3.6759, truth_mean: 95.555, truth_std: 20.837, valid_share: 1}
    'cone/shear_horizontal': {bias: -0.039427, correlation: 0.72909, lag: 2.1, mae: 0.040587, rmse: 0.046092, std: 0.023875, truth_mean: -0.039948, truth_std: 0.032719, valid_share: 1}
    'cone/shear_vertical': {bias: -0.040161, correlation: 0.9036, lag: 1.6, mae: 0.040198, rmse: 0.045706, std: 0.021821, truth_mean: 0.14202, truth_std: 0.049953, valid_share: 1}
    'cone/turbulence_intensity': {bias: 0.0077485, correlation: 0.9702, lag: 0, mae: 0.0077485, rmse: 0.007943, std: 0.0017469, truth_mean: 0.074736, truth_std: 0.0072039, valid_share: 1}
    'cone/turbulence_intensity_sector': {bias: 0.0080754, correlation: 0.95331, lag: 0, mae: 0.0093916, rmse: 0.013564, std: 0.010898, truth_mean: 0.082398, truth_std: 0.010349, valid_share: 1}
    'cone/wind_blade': {bias: 0.0010886, correlation: 0.85926, lag: 0.4, mae: 0.34782, rmse: 0.43146, std: 0.43145, truth_mean: 8.1572, truth_std: 0.80495, valid_share: 1, within_2_std: 0.9073}
    'cone/wind_profile': {bias: 0.0070239, correlation: 0.9187, lag: 2.2, mae: 0.18361, rmse: 0.23126, std: 0.23115, truth_mean: 8.135, truth_std: 0.46613, valid_share: 1}
    'cone/wind_rotor': {bias: -0.00076578, correlation: 0.96358, lag: 1.3, mae: 0.10055, rmse: 0.12132, std: 0.12132, truth_mean: 8.1577, truth_std: 0.3758, valid_share: 1, within_2_std: 0.97336}
    'cone/wind_sector': {bias: 0.0030383, correlation: 0.90467, lag: 2.2, mae: 0.23208, rmse: 0.28709, std: 0.28707, truth_mean: 8.1581, truth_std: 0.47627, valid_share: 1, within_2_std: 0.94588}
    'run': {del_moment_ip: 6.4172e+06, del_moment_oop: 2.1206e+06, del_shaft_torque: 2.0592e+05, del_tower_base_moment_fore_aft: 6.0196e+06, del_tower_base_moment_side: 1.2116e+06, max_moment_ip: 4.8206e+06, max_moment_oop: 7.6365e+06, max_power: 2.3498e+06, max_rotor_speed: 1.0648, max_shaft_torque: 2.3903e+06, max_thrust: 5.7356e+05, max_tower_base_moment_fore_aft: 4.4451e+07, max_tower_base_moment_side: 4.0366e+06, mean_generator_torque: 20389, mean_pitch: 0, mean_power: 1.8103e+06, mean_rotor_speed: 0.96532, mean_shaft_torque: 1.9762e+06, mean_thrust: 4.743e+05, mean_thrust_aero: 3.767e+05, mean_wind: 8.1577, min_moment_ip: -3.6848e+06, min_moment_oop: 4.0579e+06, min_power: 1.4096e+06, min_rotor_speed: 0.87618, min_shaft_torque: 1.6617e+06, min_thrust: 3.9893e+05, min_tower_base_moment_fore_aft: 2.4727e+07, min_tower_base_moment_side: 8.4953e+05, pitch_bearing_damage: 0, pitch_rate_max: 0, pitch_rate_rms: 0, pitch_travel: 0, std_moment_ip: 2.6135e+06, std_moment_oop: 7.2369e+05, std_power: 2.7043e+05, std_rotor_speed: 0.054606, std_shaft_torque: 1.8787e+05, std_thrust: 42104, std_tower_base_moment_fore_aft: 4.4043e+06, std_tower_base_moment_side: 6.0572e+05}

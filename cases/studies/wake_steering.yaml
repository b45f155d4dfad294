description: Wake steering on a table, on the waked rotor's loads and on the truth, beside fixed yaws
turbine: nrel5mw
inflow: {speed: 8, shear_exponent: 0.14, turbulence: {intensity: 0.06}}
farm:
  turbines: [{x_D: 0}, {x_D: 5, y_D: 0.3}]
sweep:
  inflow.turbulence.seed: {start: 301, stop: 306}
  runs:
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.controller: none}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.controller: {type: wake_steering, source: none}}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.controller: wake_steering}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.controller: {type: wake_steering, source: oracle}}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.turbines.0.nacelle_yaw_deg: 10}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.turbines.0.nacelle_yaw_deg: 15}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: 0.3, farm.turbines.0.nacelle_yaw_deg: 20}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.controller: none}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.controller: {type: wake_steering, source: none}}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.controller: wake_steering}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.controller: {type: wake_steering, source: oracle}}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.turbines.0.nacelle_yaw_deg: -8}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.turbines.0.nacelle_yaw_deg: -12}
    - {farm.turbines.1.x_D: 5, farm.turbines.1.y_D: -0.6, farm.turbines.0.nacelle_yaw_deg: -16}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.controller: none}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.controller: {type: wake_steering, source: none}}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.controller: wake_steering}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.controller: {type: wake_steering, source: oracle}}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.turbines.0.nacelle_yaw_deg: -8}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.turbines.0.nacelle_yaw_deg: -12}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: -0.3, farm.turbines.0.nacelle_yaw_deg: -16}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.controller: none}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.controller: {type: wake_steering, source: none}}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.controller: wake_steering}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.controller: {type: wake_steering, source: oracle}}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.turbines.0.nacelle_yaw_deg: 6}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.turbines.0.nacelle_yaw_deg: 10}
    - {farm.turbines.1.x_D: 7, farm.turbines.1.y_D: 0.6, farm.turbines.0.nacelle_yaw_deg: 14}
